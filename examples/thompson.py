"""Thompson sampling: in each layer, draw a prototype in proportion to its likelihood, and plan for the draws.

    protomdp run fixed-gap-4 --runs 10 --learner "python3 examples/thompson.py"
"""

import json
import math
import random

world = json.loads(input())
prototypes = world["prototypes"]
random.seed(world["seed"])
# logs[l][k] is prototype k's log-likelihood in layer l.
logs = [[0.0] * len(prototypes) for _ in prototypes[0]]


def draw(layer: int) -> list:
    top = max(logs[layer])
    # If every prototype has been refuted, any will do.
    weights = [math.exp(log - top) for log in logs[layer]] if top > -math.inf else None
    return random.choices(prototypes, weights)[0][layer]


def plan() -> list[list[int]]:
    policy, values = [], world["final"]
    for layer in reversed(range(len(logs))):
        qs = [
            [action["reward"] + sum(p * values[j] for j, p in action["next"]) for action in state]
            for state in draw(layer)
        ]
        values = [max(q) for q in qs]
        policy.insert(0, [q.index(max(q)) for q in qs])
    return policy


for _ in range(world["episodes"]):
    print(json.dumps(plan()), flush=True)
    for layer, move in enumerate(json.loads(input())):
        for k, prototype in enumerate(prototypes):
            chance = dict(prototype[layer][move["state"]][move["action"]]["next"]).get(move["next"])
            logs[layer][k] += math.log(chance) if chance else -math.inf
