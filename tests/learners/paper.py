"""The paper's four agents, written from the manual alone: `paper.py AGENT [A FACTOR ON THE RADIUS]`."""

import json
import math
import sys

TIE = 1e-9
agent = sys.argv[1]
world = json.loads(input())
layers, prototypes = world["layers"], world["prototypes"]
L, shape = len(layers), prototypes[0]
scale = world["radius_scale"] * float(sys.argv[2] if len(sys.argv) > 2 else 1)
kept = [list(range(len(prototypes))) for _ in shape]
# For each layer: the arrivals and the reward of each pair that has been tried.
seen = [{} for _ in shape]
rewards = [{} for _ in shape]


def distance(k, l, pair):
    said, arrivals = dict(prototypes[k][l][pair[0]][pair[1]]["next"]), seen[l][pair]
    n = sum(arrivals.values())
    return sum(abs(said.get(j, 0) - arrivals.get(j, 0) / n) for j in {*said, *arrivals})


def first_best(scores):
    best = max(scores)
    return next(place for place, score in enumerate(scores) if score >= best - TIE)


def judge(l):
    busiest = max(sorted(seen[l]), key=lambda pair: sum(seen[l][pair].values()))
    if agent == "rpo-aas":
        events = 3 * L * world["episodes"] / world["delta"]
        radius = scale * math.sqrt(4 * len(layers[l + 1]) * math.log(events) / sum(seen[l][busiest].values()))
        gaps = {k: distance(k, l, busiest) for k in kept[l]}
        least = min(gaps.values())
        return [k for k in kept[l] if gaps[k] <= (radius if least <= radius else least + TIE)]
    pairs = [busiest] if agent == "nrpo-npc" else seen[l]
    return [first_best([-sum(distance(k, l, pair) for pair in pairs) for k in range(len(prototypes))])]


def worst(l, i, a, values):
    said = (prototypes[k][l][i][a] for k in (kept[l] if agent == "rpo-aas" else kept[l][:1]))
    return min(own["reward"] + sum(p * values[j] for j, p in own["next"]) for own in said)


def optimistic(l, i, a, values):
    if (i, a) not in seen[l]:
        return math.inf
    n, cap = sum(seen[l][i, a].values()), (L - l) * span
    bonus = min(cap, world["bonus_scale"] / math.sqrt(n) + cap / n)
    return rewards[l][i, a] - least + bonus + sum(count / n * values[j] for j, count in seen[l][i, a].items())


q, least, ceiling = worst, 0, math.inf
if agent == "ucbvi":
    least, greatest = world["reward_range"]
    span = greatest - least or 1
    q, ceiling = optimistic, L * span

planned_for = None
for _ in range(world["episodes"]):
    if agent == "ucbvi" or kept != planned_for:
        policy, values, planned_for = [], [reward - least for reward in world["final"]], kept[:]
        for l in reversed(range(L - 1)):
            qs = [[q(l, i, a, values) for a in range(len(actions))] for i, actions in enumerate(shape[l])]
            values = [min(max(own), ceiling) for own in qs]
            policy.insert(0, [first_best(own) for own in qs])
    print(json.dumps(policy), flush=True)
    for l, move in enumerate(json.loads(input())):
        pair = move["state"], move["action"]
        arrivals = seen[l].setdefault(pair, {})
        arrivals[move["next"]] = arrivals.get(move["next"], 0) + 1
        rewards[l][pair] = move["reward"]
        if agent != "ucbvi":
            kept[l] = judge(l)
