"""Times rlberry's UCBVI on the paper's grid, with its planner compiled by numba.

Prints one timing as JSON for each line of input.
"""

import json
import sys
import time

import numba
import numpy as np
from rlberry.envs.finite_mdp import FiniteMDP
from rlberry.utils.logging import set_level
from rlberry_scool.agents.ucbvi import ucbvi

WIDTH, HEIGHT = 5, 4
REWARDS = {(1, 1): 5.0, (1, 2): 1.0, (2, 2): 3.0}
SUCCESS = (0.8, 0.7)
EPISODES = 3000


def grid() -> FiniteMDP:
    states = WIDTH * HEIGHT
    rewards, transitions = np.zeros((states, 2)), np.zeros((states, 2, states))
    for state in range(states):
        x, y = state % WIDTH, state // WIDTH
        rewards[state] = REWARDS.get((x, y), 0.0)
        up = state + WIDTH if y + 1 < HEIGHT else None
        right = state + 1 if x + 1 < WIDTH else None
        for action, goes_up in enumerate((SUCCESS[0], 1 - SUCCESS[1])):
            transitions[state, action, up or right or state] += goes_up
            transitions[state, action, right or up or state] += 1 - goes_up
    return FiniteMDP(rewards, transitions)


def seconds_for(episodes: int) -> float:
    agent = ucbvi.UCBVIAgent(grid(), horizon=WIDTH + HEIGHT - 1, seeder=1)
    start = time.perf_counter()
    agent.fit(episodes)
    return time.perf_counter() - start


def main() -> None:
    set_level("ERROR")
    # As shipped, the planner is plain Python.
    planner = ucbvi.backward_induction_reward_sd = numba.njit(ucbvi.backward_induction_reward_sd)
    seconds_for(10)
    assert planner.signatures, "the agent did not use the compiled planner"
    for _ in sys.stdin:
        nanoseconds = 1e9 * seconds_for(EPISODES) / EPISODES
        print(json.dumps({"nanoseconds": nanoseconds, "numba": numba.__version__}), flush=True)


if __name__ == "__main__":
    main()
