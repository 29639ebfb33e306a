### Every word of the player and of the article's figures, in Fluent (https://projectfluent.org).
### docs/words.md says how to change a message or add a language.
###
### A message is in plain terms, about a grid. Under it, `.paper` is the same in the paper's terms,
### `.table` is the same for a world read from a table, and `.paper-table` is both. A map has `.map`
### and `.paper-map`. In the paper's terms a message describes, and passes no verdict.
###
### Variables arrive ready to print. $name is a learner, unless a comment says otherwise.
### A line break ends a sentence. In a narration the first line is bold.
### Text on a canvas has little room, and an id that ends in -short is used where the long one does not fit.
###
### Not here, and so always in English: the article's prose, the lessons, the Lab's Experiment,
### study, Guarantees, Your own learner and Your own models, notes on a table, errors in a
### scenario, an attribute or a download, CSV and JSON files, and the command line.

## The catalogue itself

# Shown in the menu and under each figure, unless it is empty.
language-note = { "" }

## Lists and numbers

list-more = { $count } more
list-comma = { $items }, { $next }
list-and = { $items } and { $last }
range-of-numbers = { $least } to { $most }
# A small count inside a sentence.
count-in-words = { $count ->
        [1] one
        [2] two
        [3] three
        [4] four
        [5] five
        [6] six
        [7] seven
        [8] eight
        [9] nine
        [10] ten
       *[other] { $count }
    }

## The parts of a world

name-tile = ({ $x },{ $y })
name-state = state { $id }
name-action = action { $id }
name-up = up
name-right = right
name-stay = stay
name-model = model { $id }
    .paper = prototype { $id }
name-pair = “{ $action }” at { $state }
# The paper counts layers from 0, and $layers is already counted that way.
name-layers = { $count ->
        [one] move
       *[other] moves
    } { $layers }
    .paper = { $count ->
            [one] layer
           *[other] layers
        } { $layers }
truth-by-layer = move by move { $names }
    .paper = layer by layer { $names }
truth-outside-chances = up { $up } and right { $right }, outside the set
    .map = { $up }, outside the set
truth-outside-file = { $file }, outside the set
truth-drawn = one theory, drawn for each run
    .table = one model, drawn for each run
    .paper = one prototype, drawn for each run
truth-drawn-by-layer = a theory for each move, drawn for each run
    .table = a model for each move, drawn for each run
    .paper = a prototype for each layer, drawn for each run
preset-fixed-gap-4 = 4 fixed-gap theories
    .paper = 4 fixed-gap prototypes
preset-fixed-gap-10 = 10 fixed-gap theories
    .paper = 10 fixed-gap prototypes
preset-random-4 = 4 random theories
    .paper = 4 random prototypes
preset-random-10 = 10 random theories
    .paper = 10 random prototypes
preset-prize-and-pit = With a pit
preset-four-theories = No pit

## The learners. A -method follows the learner's name on a canvas. A -columns heads the numbers of the moves.

# Stands in for the paper's acronym, beside a learner that the paper does not have.
learner-extension = ours
    .paper = extension
learner-marked = { $name } ({ $mark })
learner-with-acronym = { $name }, { $acronym }
board-columns-short = move
    .paper = layer

rpo-aas-name = Cautious
    .paper = RPO-AAS
rpo-aas-title = Play it safe until you know
    .paper = Robust policies from transition prototypes
rpo-aas-plan = Plan for the worst theory
    .table = Plan for the worst model
    .paper = The robust policy
rpo-aas-board = Drop theories that fail
    .table = Drop models that fail
    .paper = The candidate prototypes
rpo-aas-tab = Drop
    .paper = Prototypes
rpo-aas-columns = still possible on move
    .paper = a candidate in layer
rpo-aas-columns-short = possible on move
    .paper = kept in layer
rpo-aas-method = plans for the worst theory left
    .table = plans for the worst model left
    .paper = optimizes the worst case
rpo-aas-summary = { $name } plans for the worst theory left.
    .table = { $name } plans for the worst model left.
    .paper = { $name } optimizes the worst case over its candidates.
rpo-aas-trade-off = It learns slowly, but can promise what its plan will average.
    .paper = It has a lower bound on its expected reward.
# $shape is how the plan is drawn.
rpo-aas-start = { $name } starts safe.
    It takes the { $shape ->
        [route] route
       *[plan] plan
    } that does best if the worst theory is true.
    .table = { $name } starts safe.
        It takes the { $shape ->
            [route] route
           *[plan] plan
        } that does best if the worst model is true.
    .paper = { $name } starts with every prototype.
        Its policy maximizes the worst-case expected reward.
rpo-aas-learning = { $name } drops a theory only outside a margin, kept wide to protect its promise.
    .table = { $name } drops a model only outside a margin, kept wide to protect its promise.
    .paper = { $name } eliminates a prototype that lies outside the confidence interval.

nrpo-npc-name = Greedy
    .paper = NRPO-NPC
nrpo-npc-title = Go with the best guess
    .paper = Policies from the nearest prototype
nrpo-npc-plan = Plan for one theory
    .table = Plan for one model
    .paper = The non-robust policy
nrpo-npc-board = Pick the best fit
    .paper = The nearest prototype
nrpo-npc-tab = Pick
    .paper = Prototypes
nrpo-npc-columns = trusted on move
    .paper = nearest in layer
nrpo-npc-method = trusts the best fit at one tile
    .table = trusts the best fit at one state
    .paper = nearest prototype, by one pair
nrpo-npc-summary = { $name } trusts the best fit at one tile.
    .table = { $name } trusts the best fit at one state.
    .paper = { $name } uses the prototype nearest at each layer’s most-visited pair.
nrpo-npc-trade-off = It often wins, but promises nothing and can stay wrong for ever.
    .paper = It has no lower bound, and eliminates nothing.
nrpo-npc-start = { $name } starts with a guess.
    With no evidence yet, it trusts the first theory.
    .table = { $name } starts with a guess.
        With no evidence yet, it trusts the first model.
    .paper = { $name } starts with no data.
        Its policy is optimal for the first prototype.
nrpo-npc-learning = { $name } trusts the theory that fits best so far, and rules nothing out.
    .table = { $name } trusts the model that fits best so far, and rules nothing out.
    .paper = { $name } uses the prototype nearest to the empirical transitions.

nrpo-npc2-name = Greedy 2
    .paper = NRPO-NPC2
nrpo-npc2-method = trusts the best fit at all tiles
    .table = trusts the best fit at all states
    .paper = nearest prototype, by all pairs
nrpo-npc2-summary = { $name } trusts the best fit at all tiles.
    .table = { $name } trusts the best fit at all states.
    .paper = { $name } uses the prototype nearest over all visited pairs.

ucbvi-name = From scratch
    .paper = UCBVI
ucbvi-title = Learn it all from scratch
    .paper = Optimism, without prototypes
ucbvi-plan = Explore
    .paper = The optimistic policy
ucbvi-board = Ignore the theories
    .table = Ignore the models
    .paper = The unused prototypes
ucbvi-tab = Ignore
    .paper = Prototypes
ucbvi-columns = unused on move
    .paper = unused in layer
ucbvi-method = ignores the theories, and explores
    .table = ignores the models, and explores
    .paper = explores, with no prototypes
ucbvi-summary = { $name } ignores the theories, and explores.
    .table = { $name } ignores the models, and explores.
    .paper = { $name } explores, and uses no prototypes.
ucbvi-trade-off = It promises nothing, and must try everything to learn.
    .paper = It has no lower bound, and estimates every transition.
ucbvi-start = { $name } starts by exploring.
    It ignores the theories, and favours what it has tried least.
    .table = { $name } starts by exploring.
        It ignores the models, and favours what it has tried least.
    .paper = { $name } starts by exploring.
        It uses no prototypes, and favours the least-visited pairs.
ucbvi-learning = { $name } learns each chance from its own tries.
    .paper = { $name } estimates each transition from its own counts.

safe-ps-name = Safe sampler
    .paper = safe-ps
safe-ps-title = Play it safe until you know
    .paper = Posterior sampling above a lower bound
safe-ps-plan = Bet, if that is safe
    .paper = The sampled policy
safe-ps-board = Weigh the theories
    .table = Weigh the models
    .paper = The posterior
safe-ps-tab = Weigh
    .paper = Prototypes
safe-ps-columns = how likely, on move
    .paper = posterior in layer
safe-ps-columns-short = likely on move
    .paper = weight in layer
safe-ps-method = bets when that is safe
    .paper = samples, above a bound
safe-ps-summary = { $name } bets when that is safe.
    .paper = { $name } samples a prototype for each layer.
safe-ps-trade-off = It keeps the first promise, and is not the paper’s.
    .paper = It keeps the initial lower bound, and is not in the paper.
safe-ps-start = { $name } starts with a bet.
    It plans for one theory, unless that risks its first promise.
    .table = { $name } starts with a bet.
        It plans for one model, unless that risks its first promise.
    .paper = { $name } starts with a sample.
        It optimizes for that prototype, subject to the initial lower bound.
safe-ps-learning = { $name } weighs how likely each theory is, and bets by those odds.
    .table = { $name } weighs how likely each model is, and bets by those odds.
    .paper = { $name } keeps a posterior over the prototypes, and samples from it.

safe-pooled-name = Safe pooled
    .paper = safe-pooled
safe-pooled-method = bets safely, pooling all moves
    .paper = samples, pooling all layers
safe-pooled-summary = { $name } bets safely, pooling all moves.
    .paper = { $name } samples one prototype for all layers.

## The line under the title. Its $name is bold.

lede-task = { $name } crosses slippery ice.
    .table = { $name } acts in a simulated process.
    .paper = { $name } acts in a stochastic grid.
    .paper-table = { $name } acts in a simulated MDP.
    .paper-map = { $name } acts on a stochastic map.
lede-task-with-prizes = { $name } collects coins on slippery ice.
    .table = { $name } acts in a simulated process.
    .paper = { $name } collects reward in a stochastic grid.
    .paper-table = { $name } acts in a simulated MDP.
    .map = { $name } crosses slippery ice to a goal.
    .paper-map = { $name } acts on a stochastic map.
# $amount is $count in words.
lede-to-find-out = It has { $amount } { $count ->
        [one] theory
       *[other] theories
    } of how slippery, and must act while it finds out.
    .table = It has { $amount } { $count ->
            [one] model
           *[other] models
        } of how it works, and must act while it finds out.
    .paper = It has { $amount } transition { $count ->
            [one] prototype
           *[other] prototypes
        } in each layer, and one is true.
lede-unused = It has { $amount } { $count ->
        [one] theory
       *[other] theories
    } of how slippery, and does without.
    .table = It has { $amount } { $count ->
            [one] model
           *[other] models
        } of how it works, and does without.
    .paper = It does not use the { $amount } transition { $count ->
            [one] prototype
           *[other] prototypes
        }.
lede-outside = It has { $amount } { $count ->
        [one] theory
       *[other] theories
    } of how slippery, but the world follows its own.
    .table = It has { $amount } { $count ->
            [one] model
           *[other] models
        } of how it works, but the world follows its own.
    .paper = It has { $amount } transition { $count ->
            [one] prototype
           *[other] prototypes
        } in each layer, and the truth is outside the set.
lede-known = It has one theory of how slippery, which is true.
    .table = It has one model of how it works, which is true.
    .paper = It has one transition prototype, which is true.
lede-of-a-study = This is run { $run } of a study.

## The pictures' headings. A tab is one short word.

heading-values = What it expects from each tile
    .paper = The value of each state
heading-occupancy = The chance of passing through
    .paper = The occupancy measure
heading-regret = Count what each has lost
    .paper = Cumulative regret
heading-no-promise = Promise nothing
    .paper = Expected reward
heading-red-zone = Stay out of the red
    .paper = Expected reward
heading-promise = Keep a promise
    .paper = Expected reward
heading-mean = Compare the averages
    .paper = Reward
heading-learners = Side by side
tab-world = Plan
    .paper = Policy
tab-results = Results
    .paper = Reward
tab-regret = Regret
hint-world = Move a coin, or pick a tile
    .table = Pick a state to see why
    .paper = Move a reward, or pick a state
    .paper-table = Pick a state to see why
    .map = Pick a tile to see why
    .paper-map = Pick a state to see why
hint-board = Pick a move or a theory
    .table = Pick a move or a model
    .paper = Pick a layer or a prototype
hint-chart = Pick a name or a walk
    .paper = Pick a name or an episode

## Narration

story-same-luck = Every learner has the same world and the same luck.
    They differ in what they make of the theories.
    .table = Every learner has the same world and the same luck.
        They differ in what they make of the models.
    .paper = All algorithms share the MDP and the random numbers.
        They differ in how they use the prototypes.
story-evidence = Every walk is evidence.
    .paper = Every episode adds to the counts.
story-no-promise = { $name } promises nothing.
    It cannot know what its plan is worth.
    .paper = { $name } has no lower bound.
        It does not observe its policy’s expected reward.
story-promise-line = The dashed line is { $name }’s promise:
    its plan averages at least that, if the true theory is still in.
    .table = The dashed line is { $name }’s promise:
        its plan averages at least that, if the true model is still in.
    .paper = The dashed line is { $name }’s lower bound.
        It holds while the true prototype is a candidate.
story-promise = { $name } makes a promise:
    the least that its plan can average, if the true theory is still in.
    .table = { $name } makes a promise:
        the least that its plan can average, if the true model is still in.
    .paper = { $name } has a lower bound on its expected reward.
        It holds while the true prototype is a candidate.
story-line-rises = The dashed line rises.
story-promise-rises = The promise has risen.
    .paper = The lower bound has risen.
story-why-it-rises = With fewer theories left to fear, { $name } can promise more.
    .table = With fewer models left to fear, { $name } can promise more.
    .paper = With fewer candidates, { $name }’s worst case is higher.
story-fall = One walk can still go wrong.
    .paper = One episode can still earn a negative reward.
    .paper-map = One episode can still fail.
story-fall-rare = This one falls into a pit.
    .paper = This one enters a pit.
    .map = This one falls into a hole.
    .paper-map = This one ends in a hole.
story-fall-usual = Even the best plan usually falls.
    .paper = Even the optimal policy usually enters a pit.
    .paper-map = Even the optimal policy usually ends in a hole.
# $amount is a count in words.
story-fall-odds = Even the best plan falls about one time in { $amount }.
    .paper = The optimal policy enters a pit about one time in { $amount }.
    .paper-map = The optimal policy ends in a hole about one time in { $amount }.
story-only-averages = Only averages are promised.
    .paper = The bound is on the expectation.
story-survivor = { $prototype } survives on move { $layer }.
    The ice could differ by move, and there it is within the margin.
    .table = { $prototype } survives on move { $layer }.
        The process could differ by move, and there it is within the margin.
    .paper = { $prototype } remains a candidate in layer { $layer }.
        Each layer has its own test, and there it is inside the interval.
story-pooled = The moves share their evidence,
    as { $name } assumes that one theory fits them all.
    .table = The moves share their evidence,
        as { $name } assumes that one model fits them all.
    .paper = The layers share their data,
        as { $name } assumes that one prototype is true in all.
story-unpooled = Each move is tested alone,
    as { $name } does not assume that one theory fits them all.
    .table = Each move is tested alone,
        as { $name } does not assume that one model fits them all.
    .paper = Each layer is tested alone,
        as the true prototype may differ between layers.
story-nothing-fits = No theory fits.
    { $name } goes on with the closest, and its promise is void.
    .table = No model fits.
        { $name } goes on with the closest, and its promise is void.
    .paper = No prototype passes the test.
        { $name } keeps the nearest, and its lower bound no longer applies.
story-broken = { $name } has broken its promise.
    It holds only if one of the theories left is true.
    .table = { $name } has broken its promise.
        It holds only if one of the models left is true.
    .paper = { $name } is below its lower bound.
        The bound assumes that the true prototype is a candidate.
story-stopped = { $name } stopped learning at walk { $episode }.
    Its promise was near enough to the best case.
    .paper = { $name } stopped early, at episode { $episode }.
        Its lower and upper bounds were within ε.
story-proved = It has proved a plan the best.
    By walk { $episode }, it had a plan that no theory left could beat.
    .table = It has proved a plan the best.
        By walk { $episode }, it had a plan that no model left could beat.
    .paper = Its lower and upper bounds have met.
        By episode { $episode }, no candidate allowed a better policy.
story-overruled = The theory drawn is too risky.
    Its plan could fall under the first promise, so a safe plan is played.
    .table = The model drawn is too risky.
        Its plan could fall under the first promise, so a safe plan is played.
    .paper = The sampled policy is not played.
        It could fall below the initial lower bound, so a robust one replaces it.
story-pick-again = Pick it again to go on.
story-ahead = { $rival } got ahead of { $name }.
    .paper = { $rival } led { $name } on average.
story-ahead-in-total = { $rival } got ahead of { $name } in total.
    .paper = { $rival } led { $name } in total.
story-behind-nobody = { $name } was behind nobody at walk { $episode }.
    .paper = None was ahead of { $name } on average at episode { $episode }.
story-not-alone = { $name } is not alone.
    .paper = { $name } is compared with other algorithms.
# $start is where their first plans lie.
story-some-start = { $names } { $count ->
        [one] starts
       *[other] start
    } { $start ->
        [red] in the red
        [losing] with a losing plan
       *[floor] below the first promise
    }.
    .paper = { $names } { $count ->
            [one] starts
           *[other] start
        } { $start ->
            [red] below zero
            [losing] below zero
           *[floor] below the initial lower bound
        }.
# $amount is a count in words, from three up.
story-many-start = { $amount } rivals start { $start ->
        [red] in the red
        [losing] with a losing plan
       *[floor] below the first promise
    }.
    .paper = { $amount } others start { $start ->
            [red] below zero
            [losing] below zero
           *[floor] below the initial lower bound
        }.
story-all-start = The rivals start { $start ->
        [red] in the red
        [losing] with a losing plan
       *[floor] below the first promise
    }.
    .paper = The others start { $start ->
            [red] below zero
            [losing] below zero
           *[floor] below the initial lower bound
        }.
story-greedy-pair = The Greedy pair bet on one theory.
    .table = The Greedy pair bet on one model.
    .paper = Both NRPO variants use the nearest prototype.
story-greedy = { $names } { $count ->
        [one] bets
       *[other] bet
    } on one theory.
    .table = { $names } { $count ->
            [one] bets
           *[other] bet
        } on one model.
    .paper = { $names } { $count ->
            [one] uses
           *[other] use
        } the nearest prototype.
# It follows one of the two sentences above.
story-uses-none = { $name } uses none.

## A drop. Of the $count theories that are dropped together, $prototype is the first.

drop-everywhere = { $names } { $count ->
        [one] is
       *[other] are
    } dropped.
    .paper = { $names } { $count ->
            [one] is
           *[other] are
        } eliminated.
drop-in-layer = { $names } { $count ->
        [one] is
       *[other] are
    } dropped for move { $layer }.
    .paper = { $names } { $count ->
            [one] is
           *[other] are
        } eliminated from layer { $layer }.
drop-in-layers = { $names } { $count ->
        [one] is
       *[other] are
    } dropped for move { $layer }, and more for other moves.
    .paper = { $names } { $count ->
            [one] is
           *[other] are
        } eliminated from layer { $layer }, and more from other layers.
drop-by-numbers = { $count ->
        [one] It
       *[other] { $prototype }
    } says “{ $action }” works { $claim } of the time, but it worked { $seen }.
    .paper = Under { $count ->
            [one] it
           *[other] { $prototype }
        }, “{ $action }” succeeds with probability { $claim }; the data say { $seen }.
    .map = { $count ->
            [one] It
           *[other] { $prototype }
        } says “{ $action }” { $outcome ->
            [stays] stays put { $claim } of the time, but it did so { $seen }.
            [returns] leads to the start { $claim } of the time, but it did so { $seen }.
           *[works] works { $claim } of the time, but it worked { $seen }.
        }
    .paper-map = Under { $count ->
            [one] it
           *[other] { $prototype }
        }, “{ $action }” { $outcome ->
            [stays] stays put
            [returns] leads to the start
           *[works] succeeds
        } with probability { $claim }; the data say { $seen }.
drop-too-far = { $count ->
        [one] It
       *[other] { $prototype }
    } is too far from what happened to be plausible.
    .paper = { $count ->
            [one] It
           *[other] { $prototype }
        } is outside the confidence radius.
drop-impossible = { $count ->
        [one] It
       *[other] { $prototype }
    } calls impossible a move that happened.
    .paper = { $count ->
            [one] It
           *[other] { $prototype }
        } gives probability 0 to an observed transition.
drop-unlikely = { $count ->
        [one] It
       *[other] { $prototype }
    } explains the walks far worse than the others do.
    .paper = { $count ->
            [one] It
           *[other] { $prototype }
        } has a far lower likelihood than the others.
drop-new-route = Now { $name } changes its route.
    .paper = { $name }’s policy changes.
drop-new-prize = Now { $name } goes for the { $prize }.
    .paper = { $name }’s policy now leads to the { $prize }.
drop-new-plan = Now { $name } changes its plan.
    .paper = { $name }’s policy changes.

## The end of a run. $line is the red line. $earnings is one of the sentences that follow.

ending-no-promise = { $name } promised nothing.
    It never played { $line ->
        [losing] a losing plan
       *[floor] a plan below the first promise
    }.
    { $earnings }
    .paper = { $name } has no lower bound.
        Its expected reward was never below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
        { $earnings }
ending-no-promise-dipped = { $name } promised nothing.
    It sometimes played { $line ->
        [losing] a losing plan
       *[floor] a plan below the first promise
    }.
    { $earnings }
    .paper = { $name } has no lower bound.
        Its expected reward was sometimes below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
        { $earnings }
ending-broken = The promise broke.
    { $name } played a plan worth less than it had promised.
    .paper = The lower bound did not hold in this run.
        One of { $name }’s policies had a lower expected reward.
ending-held = The promise held on every walk.
    { $earnings }
    .paper = The lower bound held in every episode.
        { $earnings }
ending-no-difference = Here caution bought nothing, and cost nothing.
    .paper = The lower bound held in every episode.
ending-bought-nothing = Here caution bought nothing.
    .paper = The lower bound held in every episode.
ending-nobody-dipped = Nobody played { $line ->
        [losing] a losing plan
       *[floor] a plan below the first promise
    }.
    .paper = No policy was below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
ending-no-rival-dipped = No learner without a promise played { $line ->
        [losing] a losing plan
       *[floor] a plan below the first promise
    }.
    .paper = No baseline’s policy was below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
ending-only-safe = Only { $name } never played { $line ->
        [losing] a plan that loses on average
       *[floor] a plan below the first promise
    }.
    .paper = Only { $name }’s expected reward was never below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
ending-safe = { $name } never played { $line ->
        [losing] a plan that loses on average
       *[floor] a plan below the first promise
    }.
    .paper = { $name }’s expected reward was never below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
ending-free = Here that cost nothing: { $earnings }
    .paper = { $earnings }
ending-price = That had a price: { $earnings }
    .paper = { $earnings }
ending-rival-safe-too = Here caution bought nothing over { $rival },
    which never played { $line ->
        [losing] a losing plan
       *[floor] a plan below the first promise
    } either.
    { $earnings }
    .paper = Neither { $name } nor { $rival } was ever below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
        { $earnings }
ending-cost-more = Here caution cost more than it bought.
    { $earnings }
    { $rival } dipped below { $line ->
        [losing] zero
       *[floor] the first promise
    }, but by less than its lead.
    .paper = The lower bound held in every episode.
        { $earnings }
        { $rival } was sometimes below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.

earned-against-rival = { $name } earned { $comparison ->
        [less] less than
        [more] more than
       *[same] as much as
    } { $rival }.
earned-against-best = { $name } earned { $comparison ->
        [less] less than
        [more] more than
       *[same] as much as
    } the best plan would.
    .paper = { $name } earned { $comparison ->
            [less] less than
            [more] more than
           *[same] as much as
        } the optimal policy would.
earned-average = { $name } averaged { $own } coins a walk.
    .table = { $name } averaged { $own } a walk.
    .paper = { $name } averaged { $own } per episode.
earned-average-against = { $name } averaged { $own } coins a walk, to { $other } for { $rival }.
    .table = { $name } averaged { $own } a walk, to { $other } for { $rival }.
    .paper = { $name } averaged { $own } per episode, against { $other } for { $rival }.
earned-regret = { $name } had a regret of { $own }.
earned-regret-against = { $name } had a regret of { $own }, to { $other } for { $rival }.

## Beside a chart of means over $runs runs

mean-one-run = { $runs ->
        [one] the only run
       *[other] one of the { $runs } runs
    }
mean-curves = Each curve is a mean over { $runs } { $runs ->
        [one] run
       *[other] runs
    }.
mean-promise = The dashed line is { $name }’s promise, averaged over the runs.
    It can rise whenever a theory is dropped.
    .table = The dashed line is { $name }’s promise, averaged over the runs.
        It can rise whenever a model is dropped.
    .paper = The dashed line is { $name }’s mean lower bound.
        It can rise whenever a prototype is eliminated.
mean-end = Walk { $episode }.
    .paper = Episode { $episode }.
mean-ends-at = The mean ends at { $most }.
mean-ends-between = The means end between { $least } and { $most }.
mean-identified = In the run shown, only the true theory is left for { $layers }.
    .table = In the run shown, only the true model is left for { $layers }.
    .paper = In the run shown, only the true prototype is left in { $layers }.

## Warnings

warning-truth-dropped = The truth, { $prototype }, was ruled out for move { $layer } at walk { $episode }. From then on the promise may be wrong.
    .paper = The true prototype, { $prototype }, was eliminated from layer { $layer } at episode { $episode }. From then on the lower bound may not hold.
warning-nothing-fits = Nothing fits: at walk { $episode } the data refuted all that was left for move { $layer }. The best fit was kept, but the promise is void.
    .paper = At episode { $episode } no candidate of layer { $layer } passed the test. The nearest was kept, and the lower bound no longer applies.
warning-truth-outside = The truth is outside the set, so the promise is void. The learner has not noticed.
    .paper = The true kernel is outside the set, so the lower bound does not apply. No test has detected that.
warning-narrow-radius = The band is narrower than the paper’s, so the promise may break.
    .paper = The confidence radius is smaller than the paper’s, so the lower bound may not hold.
warning-truth-varies = { $name } assumes that one theory is true at every move. Here the truth differs between moves, so its promise is void.
    .table = { $name } assumes that one model is true at every move. Here the truth differs between moves, so its promise is void.
    .paper = { $name } assumes that one prototype is true in every layer. Here it differs between layers, so the lower bound does not apply.
warning-stopped = Learning stopped early, at walk { $episode }. Nothing has been tested since.
    .paper = The algorithm stopped early, at episode { $episode }. Nothing has been tested since.
warning-stuck = Stuck on { $layers }. On move { $layer }, { $names } agree on { $pair }, the only step tested. They differ elsewhere, but the cautious plan has no reason to go and look.
    .paper = The current test cannot separate the candidates of { $layers }. In layer { $layer }, { $names } agree on { $pair }, the most-visited pair, and differ elsewhere.
warning-overruled = The first promise keeps overruling the bet: the plans that would tell the rest apart could be worth less.
    .paper = Most sampled policies are being replaced: those that would separate the candidates could fall below the initial lower bound.

## The pictures as tables, and their tips

column-action = Action
column-average = Average
column-bonus = Bonus
# The standard error of a mean.
column-error = ± s.e.
column-favoured = Favoured
column-layer = Move
    .paper = Layer
column-learner = Learner
    .paper = Algorithm
column-led-to = Led to
column-most-tried = Most tried
    .paper = Most visited
column-off-by = Off by
    .paper = Total variation
column-out = Out
    .paper = Eliminated
column-plan = Plan
    .paper = Policy
column-promise = Promise
    .paper = Lower bound
column-prototype = Theory
    .table = Model
    .paper = Prototype
column-regret = Regret
column-standing = Standing
    .paper = Status
column-still-in = Still in
    .paper = Candidates
column-tried = Tried
    .paper = Visits
column-truth = Truth
column-walk = Walk
    .paper = Trajectory
column-worth = Worth
    .paper = Expected reward
values-episode = Walk { $episode } (best possible { $optimal })
    .paper = Episode { $episode } (optimal { $optimal })
values-means = Walk { $episode }, mean of { $runs } { $runs ->
        [one] run
       *[other] runs
    } (best possible { $optimal })
    .paper = Episode { $episode }, mean of { $runs } { $runs ->
            [one] run
           *[other] runs
        } (optimal { $optimal })
values-bounds = { $lower } (best ≤ { $upper })
    .paper = { $lower } (optimal ≤ { $upper })
values-layer = Move { $layer }: { $tried }
    .paper = Layer { $layer }: { $tried }
values-layer-with-margin = Move { $layer }: { $tried }; margin { $margin }
    .paper = Layer { $layer }: { $tried }; radius { $margin } in total variation
values-tried = { $pair }, { $count } { $count ->
        [one] time
       *[other] times
    }
    .paper = { $pair }, { $count } { $count ->
            [one] visit
           *[other] visits
        }
values-out = out at walk { $episode }
    .paper = eliminated at episode { $episode }
values-picked = picked
    .paper = selected
values-in = in
    .paper = candidate
values-chances = Each theory’s chance that a step works
    .paper = Each prototype’s probability that an action succeeds
values-world = The world: the plan and walk of { $name }
    .paper = The MDP: the policy and trajectory of { $name }
values-paying = { $pair } (pays { $reward })
    .paper = { $pair } (reward { $reward })
values-unplanned = not planned yet
    .paper = not computed yet
values-move = { $pair } led to { $state }
values-board = Who is still in for { $name }, move by move
    .paper = The candidates of { $name }, layer by layer
values-all = all
values-drop = { $prototype } at walk { $episode }
    .paper = { $prototype } at episode { $episode }
values-outside = outside the set

## On the canvas of the world

world-plan = plan
    .paper = policy
world-earlier-plan = before
world-streams = where walks go
    .paper = occupancy
world-this-walk = this walk: { $reward }
    .paper = this episode: { $reward }
world-rules = { $count } { $count ->
        [one] move
       *[other] moves
    }. A slip swaps up and right.
    .paper = { $count } { $count ->
            [one] step
           *[other] steps
        }. A slip swaps up and right.
    .map = Slips go to either side.
    .paper-map = Slips go to either side.
world-slippery = Aims often slip the other way.
    .paper = Actions often slip the other way.
world-usual-reward = plain tiles: { $reward }
    .paper = other states: { $reward }
    .map = move on ice: { $reward }
    .paper-map = step on ice: { $reward }
# On a tile, about seven letters wide.
world-tested = tested
world-slip = slip
world-feared-slip = slip: up to { $chance }
world-feared-slip-short = slip: ≤{ $chance }
world-layer = move
    .paper = layer
world-some-layers = move (some left out)
    .paper = layer (some left out)
world-changed = new
world-walk = walk
    .paper = trajectory

## On the canvas of the theories

# Over a column, about five letters wide.
board-up = up
board-right = right
board-prototype = theory
    .table = model
    .paper = kernel
board-chances = chance it works
    .paper = chance of success
    .map = the aim
    .paper-map = the aim
board-chances-short = aim works
    .paper = succeeds
board-truth = the truth
board-faded = edge: little to test
    .paper = boundary: few tests
    .map = walk over: nothing to test
    .paper-map = episode over: no test
board-layer = Move { $layer }
    .paper = Layer { $layer }
board-question = Move { $layer }: does “{ $action }” work?
    .paper = Layer { $layer }: the test of “{ $action }”
    .map = Move { $layer }: does “{ $action }” { $outcome ->
            [stays] stay put
            [returns] restart
           *[works] work
        }?
    .paper-map = Layer { $layer }: { $outcome ->
            [stays] “{ $action }” stays put
            [returns] “{ $action }” restarts
           *[works] the test of “{ $action }”
        }
# The next five head the rows of a test, about ten letters wide.
board-says = { $prototype } says
board-says-of = { $prototype } on { $action }
board-tries = { $count } { $count ->
        [one] try
       *[other] tries
    }
    .paper = { $count } { $count ->
            [one] visit
           *[other] visits
        }
board-tries-short = seen
    .paper = data
board-margin-short = margin
    .paper = interval
board-margin = margin of error
    .paper = confidence interval
# The margin still holds $count theories.
board-keeps = keeps { $count }
board-no-tries = no tries yet
    .paper = no visits yet
board-one-outcome = its usual step has one outcome
    .paper = its tested pair has one outcome
board-true = true
board-worked = “{ $action }” worked { $share } of { $count } { $count ->
        [one] try
       *[other] tries
    }
    .paper = “{ $action }” succeeded in { $share } of { $count } { $count ->
            [one] visit
           *[other] visits
        }
    .map = “{ $action }” { $outcome ->
            [stays] stayed put in
            [returns] reached the start in
           *[works] worked
        } { $share } of { $count } { $count ->
            [one] try
           *[other] tries
        }
    .paper-map = “{ $action }” { $outcome ->
            [stays] stayed put
            [returns] reached the start
           *[works] succeeded
        } in { $share } of { $count } { $count ->
            [one] visit
           *[other] visits
        }
board-worked-short = { $share } of { $count } { $count ->
        [one] try
       *[other] tries
    }
    .paper = { $share } of { $count } { $count ->
            [one] visit
           *[other] visits
        }
board-distances = how far off each is, in { $count } { $count ->
        [one] try
       *[other] tries
    }
    .paper = total variation, after { $count } { $count ->
            [one] visit
           *[other] visits
        }
board-distances-short = error in { $count } { $count ->
        [one] try
       *[other] tries
    }
    .paper = TV distance, { $count } { $count ->
            [one] visit
           *[other] visits
        }

## On the canvas of the chart

chart-first-episode = walk { $first }
    .paper = episode { $first }
chart-average = expected coins a walk, averaged so far
    .table = expected reward a walk, averaged so far
    .paper = expected reward, averaged over episodes so far
chart-average-short = average coins so far
    .table = average reward so far
    .paper = average expected reward
chart-reward = expected coins of each walk’s plan
    .table = expected reward of each walk’s plan
    .paper = expected reward of each episode’s policy
chart-reward-short = expected coins
    .table = expected reward
    .paper = expected reward
chart-mean = expected coins of each walk, mean of { $runs } { $runs ->
        [one] run
       *[other] runs
    }
    .table = expected reward of each walk, mean of { $runs } { $runs ->
            [one] run
           *[other] runs
        }
    .paper = expected reward, mean of { $runs } { $runs ->
            [one] run
           *[other] runs
        }
chart-mean-short = mean of { $runs } { $runs ->
        [one] run
       *[other] runs
    }
chart-averaging = no runs averaged yet
chart-regret = regret: coins lost to the best plan
    .table = regret: reward lost to the best plan
    .paper = cumulative regret
chart-regret-short = regret
chart-losing = losing coins
    .table = losing reward
    .paper = below zero
chart-squeezed = squeezed
    .paper = compressed
chart-promise = { $name }’s promise
    .paper = { $name }’s lower bound
chart-promise-short = promise
    .paper = lower bound
chart-broken = broken promise
    .paper = bound violated
chart-broken-short = broken
    .paper = violated
chart-sure = { $share } sure
    .paper = { $share } conf.
chart-best-case = best case
    .paper = upper bound
chart-score = { $aside }: { $score }
# The title of the chart in a file.
chart-file = One simulated run, in which the truth is { $truth }

## On the canvas of the learners side by side

card-promise = promise { $lower }
    .paper = bound { $lower }
# These two follow a number.
card-worth = coins now
    .table = reward now
    .paper = expected
card-worth-and-falls = coins now; { $share } hit a pit
    .paper = expected; { $share } hit a pit
    .map = coins now; { $share } hit a hole
    .paper-map = expected; { $share } hit a hole
card-fears = move { $layer }: fears { $names }
    .paper = layer { $layer }: keeps { $names }
card-fears-short = move { $layer }: { $count } left
    .paper = layer { $layer }: { $count } left
card-trusts = move { $layer }: trusts { $prototype }
    .paper = layer { $layer }: uses { $prototype }
card-no-prototypes = shaded tiles: tried more
    .table = learns each chance alone
    .paper = shaded states: visited more
    .paper-table = estimates each transition
card-no-prototypes-short = shade: tries
    .table = { "" }
    .paper = shade: visits
    .paper-table = { "" }
card-streams = more walks
    .paper = more likely
card-dot = a theory that it plans for, on each numbered move
    .paper = a prototype that it uses, in each numbered layer

## For screen readers

label-world = The world, with the plan and the walk. Arrow keys inspect its states.
    .paper = The MDP, with the policy and the trajectory. Arrow keys inspect its states.
label-board = The theories that are left for each move. Arrow keys open a move’s test.
    .paper = The candidate prototypes of each layer. Arrow keys open a layer’s test.
label-chart = What each learner’s plans were worth. Left and right move through the walks; up and down pick a learner.
    .paper = Each algorithm’s expected reward. Left and right move through the episodes; up and down pick an algorithm.
label-learners = Every learner’s plan, its worth and its beliefs. Left and right move through the walks; up and down pick a learner.
    .paper = Every algorithm’s policy, expected reward and prototypes. Left and right move through the episodes; up and down pick an algorithm.
label-make-true = Make { $prototype } true
label-make-true-with-chances = Make { $prototype } true. Up works { $up }, right { $right }; arrow keys change that
    .map = Make { $prototype } true. The aim works { $up }; arrow keys change that
label-coin = Coin of { $reward } at { $state }; arrow keys move it
    .paper = Reward of { $reward } at { $state }; arrow keys move it
label-cost = Cost of { $reward } at { $state }; arrow keys move it
label-pit = Pit of { $reward } at { $state }; arrow keys move it
label-lab = The Lab
label-pictures = Picture
label-playback = Playback
label-timeline = Episode
label-menu = More controls
label-progress = Computing
label-inspected = The inspected state
label-pseudocode = Pseudocode
label-scenario-file = Scenario file
label-downloads = Download this run

## The player's controls

player-loading = Loading the demo…
# The paper's title follows.
player-source = A guide to the paper
    .paper = An independent demo of
player-chosen = A chosen example.
player-averages = How often caution pays
    .paper = Results on 1,000 instances
player-reading = Reading the scenario…
player-computing = Computing walk { $episode }…
    .paper = Computing episode { $episode }…
player-drag = drag
bar-play = Play
bar-pause = Pause
bar-step = Step
bar-replay = Replay
bar-replay-tip = From the start, with the same luck
    .paper = From the start, with the same seed
bar-averages = Averages
bar-undo = Undo
bar-edit-map = Edit map
bar-share = Share
bar-more = More
# Its $episode is bold.
bar-episode = walk { $episode }
    .paper = episode { $episode }
# Beside the timeline's ticks.
bar-dropped = dropped
    .paper = eliminated
worlds-label = World
    .paper = Instance
worlds-custom = Custom
button-close = Close
button-dismiss = Dismiss
button-default = Play the default

menu-back = Back
menu-next-event = Next event
menu-next-event-tip = The next drop or change of plan
    .paper = The next elimination or change of policy
menu-new-seed = New seed
menu-new-seed-tip = Other luck, and a new draw of whatever is drawn
    .paper = New random numbers, and a new draw of whatever is drawn
menu-watch = Watch
menu-chart = Chart
menu-average = Average so far
menu-reward = Walk by walk
    .paper = Episode by episode
menu-regret = Regret: what each has lost
    .paper = Cumulative regret
menu-mean = Mean over many runs
menu-speed = Speed
menu-best-case = Chart the best case too
    .paper = Chart the upper bound too
menu-linear = Space the walks evenly
    .paper = Use a linear episode axis
menu-reveal = Reveal truth
menu-occupancy = Show where the walks go
    .paper = Show the occupancy measure
menu-tables = Show the pictures as tables
menu-terms = Use the paper’s terms
# $id is the learner's name in scenarios, such as safe-ps.
menu-add = Add { $id } (ours, not the paper’s)
    .paper = Add { $id } (not in the paper)
menu-fullscreen = Fullscreen
menu-downloads = Downloads and keys

section-lessons = Lessons
section-lab = Lab
section-experiment = Experiment
section-inside = Step inside
section-study = The paper’s study
section-guarantees = Guarantees
section-models = Your own models
section-learner = Your own learner
    .paper = Your own algorithm
section-about = About
section-tables = The pictures as tables
section-inspector = Why this action?
inside-title = One walk, line by line
    .paper = One episode, line by line
inside-back = Line back
inside-next = Next line
about-paper = This is an independent implementation of a paper by Shuo Sun, Meng Qi and Zuo-Jun Max Shen:
about-choices = We are not its authors. The paper gives no code, δ, T, seed or recipe for evenly spaced theories, so those choices are ours, as are Safe sampler and Safe pooled.
    .paper = Its authors did not write this demo. The paper gives no code, δ, T, seed or recipe for fixed-gap prototypes, so the demo chooses them. It also adds safe-ps and safe-pooled.
# These three are links to the article.
about-how = How it works
about-limits = What the promise does not say
    .paper = What the lower bound does not say
about-glossary = The paper’s word for each of ours
    .paper = The paper’s terms in plain words
about-licence = Everything is computed in your browser, and nothing is uploaded. The code is under the MIT or Apache-2.0 licence.

## What can go wrong for a reader

error-fullscreen = This browser or frame does not allow fullscreen.
error-png = The browser could not make a PNG.
error-run-moved = The run moved on, so its file was not made.
error-no-policy = There is no policy yet: play or step through one episode first.
error-second-file = { $scenario } needs { $file }: choose both files together.
error-link-newer = This link was made by a newer protomdp (format { $theirs }); this one reads format { $own }.
error-link-kept = This address names a scenario too large for a link, which this browser does not have. Open its file.
error-link-incomplete = This link is damaged: part of it is missing.
error-link-long = This link is damaged: it is longer than any that protomdp makes.
error-link-altered = This link is damaged: it has been cut short or altered.
error-link-field = This link is damaged: its “{ $field }” cannot be read.

### The opening does not wait for the messages below.

## Stepping inside a walk. Each $text is one of the messages under it.

phase-of-episode = Walk { $episode }: { $text }
    .paper = Episode { $episode }: { $text }
phase-stopped = learning has stopped early, so nothing is tested.
phase-no-data = nothing has been tried yet.
    .paper = no pair has been visited yet.
phase-most-visited = each move is judged by its most-tried action. For move { $layer } that is { $pair }, tried { $count } { $count ->
        [one] time
       *[other] times
    }.
    .paper = each layer is tested at its most-visited pair. In layer { $layer } that is { $pair }, with { $count } { $count ->
            [one] visit
           *[other] visits
        }.
phase-likeliest = all that has happened weighs in. The likeliest for move { $layer } is { $favourite }.
    .paper = every transition enters the likelihood. The likeliest in layer { $layer } is { $favourite }.
phase-likeliest-pooled = all that has happened weighs in. The likeliest is { $favourite }.
    .paper = every transition enters the likelihood. The likeliest is { $favourite }.
phase-tally = it has tried { $tried } of the { $count } { $count ->
        [one] action
       *[other] actions
    } open to it along the way, and keeps a tally for each.
    .paper = it has visited { $tried } of { $count } state–action { $count ->
            [one] pair
           *[other] pairs
        }, and keeps counts for each.
phase-untested = with nothing tried, nothing is ruled out.
    .paper = with no data, nothing is eliminated.
phase-all-pass = nothing is ruled out. For move { $layer }, the farthest theory still in is { $distance } from what happened, and the limit is { $radius }.
    .table = nothing is ruled out. For move { $layer }, the farthest model still in is { $distance } from what happened, and the limit is { $radius }.
    .paper = nothing is eliminated. In layer { $layer }, the farthest candidate is { $distance } from the empirical transitions, and the radius is { $radius }.
phase-tie = with nothing tried all theories tie, so it takes the first: { $picks }.
    .table = with nothing tried all models tie, so it takes the first: { $picks }.
    .paper = with no data all prototypes tie, so it takes the first: { $picks }.
phase-nearest = the nearest is { $picks }.
phase-draws = nothing is ruled out. Each move draws its own theory, likelier ones more often. The draw gives { $picks }.
    .table = nothing is ruled out. Each move draws its own model, likelier ones more often. The draw gives { $picks }.
    .paper = nothing is eliminated. Each layer samples a prototype from its posterior, which gives { $picks }.
phase-draw = nothing is ruled out. The draw gives { $picks }.
    .paper = nothing is eliminated. The sample gives { $picks }.
phase-infinite-bonus = nothing has been tried, so every bonus is infinite.
    .paper = no pair has been visited, so every bonus is infinite.
phase-bonus = { $pair } was tried { $count } { $count ->
        [one] time
       *[other] times
    }, so its bonus is { $bonus }. An untried action’s is infinite.
    .paper = { $pair } has { $count } { $count ->
            [one] visit
           *[other] visits
        }, so its bonus is { $bonus }. An unvisited pair’s is infinite.
phase-back-agreed = work back to move { $layer }, on which all theories agree.
    .table = work back to move { $layer }, on which all models agree.
    .paper = back up layer { $layer }, on which all prototypes agree.
phase-back-replaced = work back to move { $layer }, for the safe plan that will replace { $prototype }’s own.
    .paper = back up layer { $layer }, for the policy that will replace { $prototype }’s own.
phase-back-overruled = work back to move { $layer }, under the worst theory still in, as the draw will be overruled.
    .table = work back to move { $layer }, under the worst model still in, as the draw will be overruled.
    .paper = back up layer { $layer } against the worst candidate, as the sample will be replaced.
phase-back-pooled = work back to move { $layer }, as if { $prototype } were true.
    .paper = back up layer { $layer } under { $prototype }.
phase-back-pick = work back to move { $layer }, as if { $prototype }, this move’s pick, were true.
    .paper = back up layer { $layer } under { $prototype }, the prototype selected for it.
phase-back-worst = work back to move { $layer }, under the worst theory still in.
    .table = work back to move { $layer }, under the worst model still in.
    .paper = back up layer { $layer } against the worst candidate.
phase-back-picked = work back to move { $layer }, under the theory picked.
    .table = work back to move { $layer }, under the model picked.
    .paper = back up layer { $layer } under the selected prototype.
phase-back-bonuses = work back to move { $layer }, with bonuses.
    .paper = back up layer { $layer }, with bonuses.
phase-values = The rest is worth { $values }.
    .paper = Its values are { $values }.
phase-value = { $value } at { $state }
phase-overruled = the draw’s plan could be worth only { $worst }, under the first promise of { $floor }. It takes the cautious plan.
    .paper = the sampled policy’s worst case is { $worst }, below the initial lower bound of { $floor }. It takes the robust policy.
phase-overruled-pooled = the draw’s plan could be worth only { $worst }, under the first promise of { $floor }. It takes the best plan that keeps the promise.
    .paper = the sampled policy’s worst case is { $worst }, below the initial lower bound of { $floor }. It takes the best policy that keeps the bound.
phase-draw-taken = the draw’s plan is worth at least { $lower }, which keeps the first promise of { $floor }, so it is taken.
    .paper = the sampled policy’s worst case is { $lower }, which keeps the initial lower bound of { $floor }, so it is played.
phase-promised = the plan is ready. Its promise is { $lower }; unknown to the learner, it is really worth { $earned }.
    .paper = the policy is ready. Its lower bound is { $lower }; its expected reward, which the algorithm does not see, is { $earned }.
phase-hoped = the plan is ready. The learner hopes for { $hoped }; unknown to it, the plan is really worth { $earned }.
    .paper = the policy is ready. Its estimated value is { $hoped }; its expected reward, which the algorithm does not see, is { $earned }.
phase-move = { $pair } leads to { $state }.
phase-slip = { $pair } slips, and lands on { $state }.
    .paper = { $pair } fails, and leads to { $state }.
phase-forced = { $pair } is on the edge, where the only way on is { $state }.
    .table = { $pair } leads to { $state }.
    .map = { $pair } leads to { $state }.
phase-ended = the walk has ended at { $state }, so nothing more happens.
    .paper = { $state } is terminal, so nothing more happens.
phase-count = each move adds 1 to its count. { $pair } has now been tried { $count } { $count ->
        [one] time
       *[other] times
    }.
    .paper = each transition adds 1 to its count. { $pair } now has { $count } { $count ->
            [one] visit
           *[other] visits
        }.
# The three forms of $picks, and the form of $favourite.
picks-agreed = what they all agree on
picks-same = { $prototype } on every move
    .paper = { $prototype } in every layer
picks-by-layer = { $names }, move by move
    .paper = { $names }, layer by layer
picks-favourite = { $prototype } ({ $share })

## Pseudocode

code-most-visited = For each move, find the most-tried action
    .paper = For each layer, find the most-visited pair
code-eliminate = Rule out each theory too far from what happened
    .table = Rule out each model too far from what happened
    .paper = Eliminate each prototype outside the confidence radius
code-back-up-worst = Work backwards, assuming the worst theory
    .table = Work backwards, assuming the worst model
    .paper = Run backward induction against the worst candidate
code-nearest = Pick the theory nearest to what happened
    .table = Pick the model nearest to what happened
    .paper = Select the prototype nearest to the empirical transitions
code-back-up-picks = Work backwards as if the picks were true
    .paper = Run backward induction on the selected prototypes
code-all-visited = For each move, take every action tried
    .paper = For each layer, take every visited pair
code-nearest-overall = Pick the theory nearest over all of them
    .table = Pick the model nearest over all of them
    .paper = Select the prototype nearest over all of them
code-estimate = Estimate each action’s chances from its own counts
    .paper = Estimate each pair’s transitions from its own counts
code-bonus = Add a bonus that shrinks with every try
    .paper = Add a bonus that shrinks with every visit
code-back-up-bonuses = Work backwards, adding the bonuses
    .paper = Run backward induction with the bonuses
code-weigh-layer = For each move, weigh each theory by all that happened there
    .table = For each move, weigh each model by all that happened there
    .paper = For each layer, find each prototype’s likelihood there
code-weigh-pooled = Weigh each theory by all that happened, on every move
    .table = Weigh each model by all that happened, on every move
    .paper = Find each prototype’s likelihood over all layers
code-draw = Rule out the hopeless, then draw one by weight
    .paper = Eliminate the unlikely, then sample one from the posterior
code-back-up-draws = Work backwards as if the draws were true
    .paper = Run backward induction on the sampled prototypes
code-back-up-draw = Work backwards as if the draw were true
    .paper = Run backward induction on the sampled prototype
code-fall-back = If that could break the first promise, take the cautious plan
    .paper = If that could fall below the initial lower bound, take the robust policy
code-fall-back-pooled = If that could break the first promise, take the best plan that cannot
    .paper = If that could fall below the initial lower bound, take the best policy that cannot
code-act = Plan the best action everywhere
    .paper = Take the greedy action in every state
code-walk = Walk, following the plan
    .paper = Play one episode with the policy
code-count = Count the moves
    .paper = Update the counts

## The inspector

inspect-state = { $state }, move { $layer }
    .paper = { $state }, layer { $layer }
inspect-last-state = { $state }, the end
    .paper = { $state }, the last layer
inspect-end = The walk ends here, and this last place pays { $reward }.
    .paper = The episode ends here, with a reward of { $reward }.
    .map = No moves are left, so nothing more is earned.
    .paper-map = No steps are left, so nothing more is earned.
inspect-ended = The walk ends on this tile, so there is nothing to choose.
    .paper = This state is terminal, so there is no action to choose.
inspect-unplanned = This walk’s plan has not worked back to this move yet.
    .paper = Backward induction has not reached this layer yet.
inspect-hidden = Not shown: { $count } more { $count ->
        [one] action
       *[other] actions
    }.
inspect-data = What happened before this walk
    .paper = The counts before this episode
inspect-outcome = { $state }: { $count } ({ $share })
inspect-values = What each action is worth (Q), by theory
    .table = What each action is worth (Q), by model
    .paper = Each action’s value (Q), by prototype
inspect-some-values = What each action is worth (Q), under { $shown } of { $count } theories
    .table = What each action is worth (Q), under { $shown } of { $count } models
    .paper = Each action’s value (Q), under { $shown } of { $count } prototypes
inspect-used = { $value } (used)
inspect-worst = { $value } (worst)
inspect-trusting = Trusting { $prototype }:
    .paper = Under { $prototype }:
inspect-worst-case = Its worst case is { $prototype }:
inspect-replaced = The draw’s own plan could break the first promise. The best that cannot takes “{ $action }” here.
    .paper = The sampled policy could fall below the initial lower bound. The best that cannot takes “{ $action }” here.
inspect-only-action = “{ $action }” is the only action.
inspect-wins = “{ $action }” wins, with { $own } against { $other } for “{ $rival }”.
inspect-ties = “{ $action }” ties with “{ $rival }” at { $own }, and ties go to the first action.
inspect-bonuses = Q with its bonus
inspect-untried = It is untried, so its bonus is infinite.
    .paper = It is unvisited, so its bonus is infinite.
inspect-shifted = This learner measures rewards from the least, { $least }.
    .paper = This algorithm measures rewards from the least, { $least }.

## The reader's own learner

yours-name = Yours
yours-title = Race your own code
yours-plan = Your code’s plan
    .paper = Your code’s policy
yours-board = The theories it is given
    .table = The models it is given
    .paper = The prototypes it is given
yours-tab = Theories
    .table = Models
    .paper = Prototypes
yours-chart = Race the others
    .paper = Beside the other algorithms
yours-columns = your code’s beliefs are not shown
yours-columns-short = beliefs not shown
yours-method = follows your code
yours-summary = { $name } follows your code.
yours-trade-off = The page sees its plans, but not its reasons.
    .paper = Only its policies are observed.
yours-start = { $name } starts with your code’s first plan.
    It has the same luck as the others.
    .paper = { $name } starts with your code’s first policy.
        It has the same random draws as the others.
yours-learning = { $name } is told each move, and your code does the rest.
    .paper = { $name } observes each transition, and your code does the rest.
story-yours-scored = Each plan is scored by what it is really worth.
    Your code sees only its own walks.
    .paper = Each policy is evaluated under the true kernel.
        Your code observes only its own trajectories.
ending-yours = Your code has finished its run.
    { $earnings }
card-yours = beliefs not shown
code-yours-knows = Your code has seen the moves so far
    .paper = Your code has observed the transitions so far
code-yours-asked = Ask it for a plan
    .paper = Ask it for a policy
code-yours-read = Read its action for every place
    .paper = Read its action in every state
code-yours-scored = Work out what that plan is really worth
    .paper = Evaluate that policy under the true kernel
phase-yours-asked = your code is asked for a plan.
    .paper = your code is asked for a policy.
phase-yours-read = your code’s actions for move { $layer } are read.
    .paper = your code’s actions in layer { $layer } are read.
phase-yours-scored = the plan is ready. Unknown to your code, it is really worth { $earned }.
    .paper = the policy is ready. Its expected reward, which your code does not see, is { $earned }.
inspect-yours = Your code takes “{ $action }” here. The page cannot see why.

## Choosing a world

worlds-title = Choose a world
    .paper = Choose an instance
worlds-examples = Chosen examples
worlds-maps = Maps
worlds-papers = The paper’s
worlds-credits = Their theories and lengths are chosen to teach. The cliff is after Sutton and Barto, the lake after Gymnasium, and the 4×3 after Russell and Norvig.
    .paper = Their prototypes and horizons are chosen to teach. The cliff is after Sutton and Barto, the lake after Gymnasium, and the 4×3 after Russell and Norvig.
worlds-draw = Draw your own
preset-shortcut = Shortcut
preset-cliff = Cliff walking
preset-frozen-lake = FrozenLake
preset-four-by-three = The 4×3 world
credit-cliff = A chosen example, after Sutton and Barto.
credit-frozen-lake = A chosen example, after Gymnasium.
credit-four-by-three = A chosen example, after Russell and Norvig.

## Maps

name-down = down
name-left = left
# Rows and columns count from 1, at the top left.
map-tile = r{ $row }c{ $column }
# Over a column, about five letters wide. It follows board-chances.
map-works = works
map-cliff = cliff: { $reward }, back to start
map-hole = hole: ends the walk
    .paper = hole: terminal
map-wall = wall
map-falls = falls
map-shortest = short way
map-moves-left = with { $count } { $count ->
        [one] move
       *[other] moves
    } left
    .paper = with { $count } { $count ->
            [one] step
           *[other] steps
        } left
board-ended = no test: the walk has ended
    .paper = its tested state is terminal
map-detour = { $name } takes the long way round.
    With the worst theory at every tile, slips make the short way no better.
    .paper = { $name }’s policy takes a longer route.
        Under the worst prototypes, the shortest one is no better.
map-stays = { $name } stays at the start.
    With the worst theory at every tile, setting out does no better.
    .paper = { $name }’s policy stays at the start.
        Under the worst prototypes, leaving is no better.
map-drifts = { $name } keeps away from the goal.
    With the worst theory at every tile, going for it does no better.
    .paper = { $name }’s policy does not make for the goal.
        Under the worst prototypes, doing so is no better.
map-no-nearer = { $name } still does not set out.
    .paper = The policy still avoids the goal.
map-sets-out = Now { $name } sets out.
    .paper = The policy now makes for the goal.
map-short-way = Now { $name } takes the short way.
    .paper = The policy now takes the shortest route.
map-still-idle = { $name } still fears the later moves.
    With more tiles in reach, their margin is too wide to drop anything.
    .paper = The last layers keep every prototype.
        They have more states, so their intervals are wider.
map-untested = The last moves lose no theory.
    Their most-tried tile is one where the walk has ended, which tests nothing.
    .paper = The last layers keep every prototype.
        Their most-visited state is terminal, so there is nothing to test.
map-never-left = { $name } never left the start.
    With the worst theory at every tile, staying is worth at least as much.
    { $earnings }
    .paper = { $name } never left the start.
        In its worst case, staying is worth at least as much.
        { $earnings }
map-ends-idle = { $name } still keeps away from the goal.
    With the worst theory at every tile, going for it does no better.
    { $earnings }
    .paper = { $name }’s last policy avoids the goal.
        In its worst case, making for it is no better.
        { $earnings }
# $count is of the moves that a walk has, and $needed is at least 2.
map-too-far = The goal is out of reach.
    It is { $needed } moves away, and a walk has only { $count }.
    .paper = The goal is out of reach.
        It is { $needed } steps away, and the horizon is { $count }.
map-no-goal = No way leads to a goal.
    A walk just collects what it can.
    .paper = No route leads to a goal.
        An episode just collects what it can.
map-inspect = Row { $row }, column { $column }, with { $count } { $count ->
        [one] move
       *[other] moves
    } left
    .paper = Row { $row }, column { $column }, with { $count } { $count ->
            [one] step
           *[other] steps
        } left
map-slider = Moves left
    .paper = Steps left
map-aim-is-fixed = The aim here is the same however many moves are left.
    .paper = The action here is the same however many steps are left.
map-aims-vary = The aim here depends on the moves left: { $aims }.
    .paper = The action here depends on the steps left: { $aims }.
# One of $aims. $left is a number, or a range that counts down.
map-aim-while = “{ $action }” ({ $left })

## The map's editor

paint-title = Pick a brush, and paint
paint-brush = Brush
paint-ice = Ice
paint-wall = Wall
paint-hole = Hole
paint-cliff = Cliff
paint-goal = Goal
paint-start = Start
paint-label = The map. Arrow keys move, and Enter paints. You can also type a mark, or paste a whole map.
paint-cursor = Row { $row }, column { $column }: { $name }
paint-keeps-start = A map needs its start. To move it, paint Start somewhere else.
paint-rewards = Coins for landing on
    .paper = Reward for landing on
# In an empty field, about seven letters wide.
paint-as-ice = as ice
paint-theories = Theories: the aim works, %
    .paper = Prototypes: success, %
paint-add = Add a theory
    .paper = Add a prototype
paint-remove = Remove the last theory
    .paper = Remove the last prototype
paint-truth = True
# The truth is drawn for each run.
paint-drawn = any
paint-size = Size
paint-rows = Rows
paint-columns = Columns
paint-moves = Moves
    .paper = Horizon
paint-text = Or paste a map
paint-use-text = Use this text

## Downloads and keys

download-heading = Download
# $format is a kind of file, such as SVG.
download-grid = Plan, { $format }
    .paper = Policy, { $format }
download-prototypes = Theories, { $format }
    .table = Models, { $format }
    .paper = Prototypes, { $format }
download-curves = Curves, { $format }
download-learners = Side by side, { $format }
download-picture = Picture { $number }, { $format }
download-video = Video, MP4
download-recording = Recording
download-cancel = Cancel
download-sandboxed = If nothing is saved, this frame’s sandbox lacks “allow-downloads”.
download-no-encoder = This browser cannot encode H.264 video here. Try a recent Chrome, Edge or Safari, on an https page or from disk.
# The title of a picture in a file.
picture-file = { $heading }, walk { $episode }
    .paper = { $heading }, episode { $episode }
download-policy = Policy, CSV
download-scenario = Scenario
keys-heading = Keyboard
keys-space = Space
keys-play = Play or pause
keys-step = Step: a walk, or a line inside one
    .paper = Step: an episode, or a line inside one
keys-back = Step back
keys-event = Next event: a drop or a new plan
    .paper = Next event: an elimination or a new policy
keys-start = Go to the start
keys-end = Go to the end
keys-faster = Faster
keys-slower = Slower
keys-watch = Watch the next learner
    .paper = Watch the next algorithm
keys-reveal = Reveal or hide the truth
keys-measure = The chart’s next measure
keys-inspect = Inspect a state; then use the arrows
keys-close = Close the inspector
keys-inside = Step inside an episode
keys-undo = Undo a change of scenario
keys-list = This list

## Share

share-link = Link
share-link-hint = It opens as you have set it.
share-new-game-hint = It opens a new game for each reader.
share-link-copy = Copy link
share-element = Element
share-element-hint = Two lines for any page.
share-element-copy = Copy element
share-iframe = Iframe
share-iframe-hint = For a page that allows no scripts. Set its theme to match.
share-iframe-copy = Copy iframe
share-iframe-title = A figure from protomdp
share-copied = Copied.
share-copy-by-hand = The browser would not copy it. It is selected, so copy it by hand.
share-not-hosted = To embed this, open it on a hosted copy.
share-no-pages = This copy has no pages to link to. Its author can name some with “home”.
share-too-large = This scenario is too large for a link. Save it as a file, which holds its data, and share that.
share-page = One HTML file
share-page-hint = It works from disk.
share-page-save = Save HTML
share-talk = For a talk
share-file = The scenario as a file
share-save = Save file
share-open = Open file

## What the article's figures share

figure-enlarge = Enlarge
figure-shrink = Shrink
figure-as-table = The picture as a table
figure-chapter = Read the chapter
figure-truth = The truth
figure-a = A
    .paper = P₁
figure-b = B
    .paper = P₂
figure-c = C
    .paper = P₃
figure-d = D
    .paper = P₄
# On a tile, about seven letters wide.
figure-start = start
figure-finish = finish
figure-action = “{ $action }”
# Left of the theories' cards, about thirteen letters wide.
figure-works = “{ $action }” works
figure-in-percent = in %
figure-true = { $prototype } true
figure-how-often = how often it works
    .paper = success probability
figure-worked = worked { $worked } of { $tried }
    .paper = succeeded { $worked } of { $tried }
figure-never-tried = never tried
figure-never-tried-here = never tried at this tile
    .paper = never tried in this state
figure-not-tested = tried { $count } { $count ->
        [one] time
       *[other] times
    }, not tested
figure-episode = Walk { $episode }
    .paper = Episode { $episode }
figure-mean = Mean worth
    .paper = Mean expected reward
figure-best = best possible, { $worth }
    .paper = optimal, { $worth }
figure-fate = Fate
    .paper = Status
figure-standing = standing
    .paper = candidate
# $count is of tries.
figure-out-after = out after { $count }

## Try it yourself

game-title = One of four theories is true. Which?
    .paper = One of four prototypes is true. Which?
game-steer = 1. Steer for the coins
    .paper = 1. Steer for the rewards
game-steer-label = The grid. The up and right arrow keys steer the walker.
game-up = ↑ Up
game-right = → Right
game-weigh = 2. Weigh your evidence
game-weigh-label = How often your moves worked, beside what each theory claims
    .paper = How often your actions succeeded, beside each prototype’s probabilities
game-bet = Bet on
game-bet-on = Bet on { $prototype }
game-beat = 3. Beat the learners
    .paper = 3. Compare with the algorithms
game-beat-label = Your coins, and each learner’s on the same luck
    .paper = Your total reward, and each algorithm’s with the same random numbers
game-new = New game
game-first-move = Your move.
    Aim up or right, and watch what works: naming the truth wins { $stake } coins, and a wrong bet loses as many.
    .paper = Your move.
        Choose up or right, and watch what succeeds: naming the true prototype wins { $stake }, and a wrong bet loses as much.
game-next-walk = Walk { $episode }.
    Keep testing, or bet on a theory: its best plan will take your { $count ->
        [one] last walk
       *[other] other { $count } walks
    }.
    .paper = Episode { $episode }.
        Keep testing, or bet on a prototype: its optimal policy will play your { $count ->
            [one] last episode
           *[other] other { $count } episodes
        }.
game-last-walk = That was your last walk.
    Now bet on a theory.
    .paper = That was your last episode.
        Now bet on a prototype.
game-worked = That worked.
game-slipped = You slipped!
game-so-far = So far “{ $action }” worked { $worked } of { $tried }, and this walk has { $count } { $count ->
        [one] coin
       *[other] coins
    }.
    .paper = So far “{ $action }” succeeded { $worked } of { $tried }, and this episode’s reward is { $count }.
game-won = Yes, it was { $truth }.
    You win { $stake } coins.
    .paper = Yes, it was { $truth }.
        You win { $stake }.
game-lost = It was { $truth }, not { $prototype }.
    You lose { $stake } coins.
    .paper = It was { $truth }, not { $prototype }.
        You lose { $stake }.
game-lost-more = It was { $truth }, not { $prototype }.
    You lose { $stake } coins, and its plan cost you { $cost } more.
    .paper = It was { $truth }, not { $prototype }.
        You lose { $stake }, and its policy cost you { $cost } more.
game-result = Your evidence gave { $prototype } a { $share } chance.
    With { $count } { $count ->
        [one] coin
       *[other] coins
    } you beat { $beaten } of the 4 learners.
    .paper = Your data gave { $prototype } a posterior of { $share }.
        Your total of { $count } is above { $beaten } of the 4 algorithms’.
game-table = After { $count } { $count ->
        [one] walk
       *[other] walks
    }; you are at { $state }
    .paper = After { $count } { $count ->
            [one] episode
           *[other] episodes
        }; you are at { $state }
game-column-who = Who or what
game-column-so-far = So far
game-you = You
game-coins = { $count } { $count ->
        [one] coin
       *[other] coins
    }
    .paper = { $count }
game-scores = coins after { $done } of { $count } walks
    .paper = reward after { $done } of { $count } episodes
game-stake = yours with { $winnings } for the bet

## No plan is best

plans-title = What a plan is worth depends on the theory
    .paper = A policy’s expected reward depends on the prototype
plans-grid = Pick a tile to turn its arrow
    .paper = Pick a state to change its action
plans-grid-label = The plan. The arrow keys choose a tile, and Enter turns its arrow.
    .paper = The policy. The arrow keys choose a state, and Enter changes its action.
plans-worths = Coins per walk, on average
    .paper = Expected reward per episode
plans-worths-label = Each plan’s worth under each theory
    .paper = Each policy’s expected reward under each prototype
plans-show = Show
# These eight name plans, about twelve letters wide. The first two aim away from the coins, and at them.
plans-away = Aim away
plans-straight = Aim straight
plans-up = Always up
plans-for-a = Best for A
    .paper = Best for P₁
plans-for-d = Best for D
    .paper = Best for P₄
plans-robust = Cautious
    .paper = Robust
plans-own = Your plan
    .paper = Your policy
plans-hedge = Best hedge
plans-sentence = { $plan }: at worst { $worst }.
    It is worth { $best } coins a walk if { $luckiest } is true, and { $worst } if { $harshest } is.
    .paper = { $plan }: at worst { $worst }.
        Its expected reward is { $best } under { $luckiest }, and { $worst } under { $harshest }.
plans-recalled = Your plan, as you left it: at worst { $worst }.
    Pick a tile to turn its arrow.
    .paper = Your policy, as you left it: at worst { $worst }.
        Pick a state to change its action.
plans-cursor = It aims { $pair }.
    .paper = It takes { $pair }.
plans-table = What each plan is worth under each theory
    .paper = Each policy’s expected reward under each prototype

## The promise

promise-title = Planning against an adversary
    .paper = Robust backward induction
promise-grid = The coins you are sure of, on average
    .paper = The worst-case value of each state
promise-grid-label = Each tile’s worth and the adversary’s theory. The arrow keys choose a tile.
    .paper = Each state’s value and the adversary’s prototype. The arrow keys choose a state.
promise-choice = The choice at the outlined tile
    .paper = The choice in the outlined state
promise-choice-label = Each aim’s worth under each theory
    .paper = Each action’s value under each prototype
promise-sweep = Work back from the finish
    .paper = Back up from the last layer
promise-left = Theories left
    .paper = Candidates
promise-at-start = The promise is { $worth } coins a walk.
    .paper = The lower bound is { $worth } per episode.
promise-at-tile = This tile is worth { $worth }.
    .paper = This state’s value is { $worth }.
promise-own-coins = That is its own coins, and none lie beyond.
    .paper = That is its own reward, and none lies beyond.
promise-own-pit = That is the pit, and no coins lie beyond.
    .paper = That is the pit, and no reward lies beyond.
promise-no-coins = No coins lie between here and the finish.
    .paper = No reward lies between here and the last layer.
promise-no-reply = The adversary has no choice that matters, so aim “{ $action }”.
    .paper = The adversary has no choice that matters, so take “{ $action }”.
promise-reply = Aim “{ $action }”, and the adversary’s best reply is { $prototype }.
    .paper = Take “{ $action }”, and the worst prototype is { $prototype }.
promise-other-aim = Aim “{ $action }”, and it can hold you to { $worth }.
    .paper = Take “{ $action }”, and the worst case is { $worth }.
promise-other-aim-ties = Aim “{ $action }”, and it can hold you to { $worth } too.
    .paper = Take “{ $action }”, and the worst case is { $worth } too.
promise-table = From the finish back
    .paper = From the last layer back
promise-column-tile = Tile
    .paper = State
promise-column-aim = Aim
    .paper = Action
promise-column-adversary = Adversary’s theory
    .paper = Worst prototype
promise-any = any
# About twelve letters wide.
promise-row = aim “{ $action }”
    .paper = take “{ $action }”
promise-adversary-picks = The adversary picks the least in a row.
promise-you-pick = You pick the row where that is most.

## Ruling out

ruling-title = A theory is out once the band leaves it
    .paper = A prototype is eliminated once the interval leaves it
ruling-heading = The blue line is the share of tries that has worked, inside its band
    .paper = The blue line is the empirical probability, inside its confidence interval
ruling-label = How often “up” has worked, with its margin of error, as the tries add up
    .paper = How often “up” has succeeded, with its confidence interval, as the visits add up
ruling-tries = Tries
    .paper = Visits
ruling-width = Width of the band
    .paper = Width of the interval
ruling-standing = Still standing: { $names }.
    .paper = Candidates: { $names }.
ruling-truth-out = Try { $tried } struck out the truth, { $truth }, so the promise is void.
    Standing: { $names }.
    .paper = Visit { $tried } eliminated the true prototype, { $truth }, so the lower bound no longer applies.
        Candidates: { $names }.
ruling-spared = { $names } stands only because a list is never emptied.
    The band left it at try { $tried }.
    .paper = { $names } remains only because the set is never emptied.
        The interval left it at visit { $tried }.
ruling-band = “Up” worked { $worked } of { $tried } ({ $share }), and the band runs from { $least } to { $most }.
    .paper = “Up” succeeded { $worked } of { $tried } ({ $share }), and the interval runs from { $least } to { $most }.
ruling-whole-band = “Up” worked { $worked } of { $tried } ({ $share }), too few tries for the band to leave anything out.
    .paper = “Up” succeeded { $worked } of { $tried } ({ $share }), too few visits for the interval to exclude anything.
ruling-risk = This width strikes out the truth in { $lost } of { $count } { $count ->
        [one] run
       *[other] runs
    }.
    .paper = This width eliminates the true prototype in { $lost } of { $count } { $count ->
            [one] run
           *[other] runs
        }.
# The left side of a formula.
ruling-margin = margin
    .paper = half-width
ruling-table = The theories so far
    .paper = The prototypes so far
ruling-column-says = Says “up” works
    .paper = Probability that “up” succeeds
ruling-kept = kept as the last
# About five letters wide.
ruling-axis = tries
    .paper = visits
ruling-scale = how often “up” works
    .paper = how often “up” succeeds
ruling-scale-short = “up” works
    .paper = “up” succeeds
ruling-says = { $prototype } says { $chance }
    .paper = { $prototype }: { $chance }

## The algorithm

algorithm-title = One walk of RPO-AAS, line by line
    .paper = One episode of RPO-AAS, line by line
algorithm-grid = Line 3 fills in the plan and V
    .paper = Line 3 fills in the policy and V
algorithm-grid-label = The grid. The left and right arrow keys step through the lines.
algorithm-board = Each move’s list
    .paper = Each layer’s candidates
algorithm-board-label = The theories that each move has left
    .paper = The prototypes that each layer has left
algorithm-line = Line { $line }.

## The race, and Doing better

race-title = What each learner’s plan is worth, run by run
    .paper = Each algorithm’s expected reward, run by run
race-better-title = The same first promise, at three prices
    .paper = Three algorithms with the same initial lower bound
race-label = { $name }: what its plan is worth, walk by walk
    .paper = { $name }: its expected reward, episode by episode
race-example = Example
race-runs = Runs
race-mixed = Mixed
race-truth = { $prototype } is true.
race-mixed-truth = D and A take turns, move by move.
    .paper = P₄ and P₁ alternate, layer by layer.
race-no-runs = No run has been played yet.
# $line is the red line.
race-kept = In { $count } { $count ->
        [one] run
       *[other] runs
    }, { $names } always { $line ->
        [losing] avoided losing plans
       *[floor] kept the first promise
    }.
    .paper = In { $count } { $count ->
            [one] run
           *[other] runs
        }, { $names } never fell below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
race-none-kept = In { $count } { $count ->
        [one] run
       *[other] runs
    }, no learner always { $line ->
        [losing] avoided losing plans
       *[floor] kept the first promise
    }.
    .paper = In { $count } { $count ->
            [one] run
           *[other] runs
        }, every algorithm sometimes fell below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }.
race-best = { $name } lost the fewest coins.
    .paper = { $name } had the least regret.
race-best-but-short = { $name } lost the fewest coins, but ended { $count } { $count ->
        [one] run
       *[other] runs
    } over { $share } short.
    .paper = { $name } had the least regret, and ended { $count } { $count ->
            [one] run
           *[other] runs
        } over { $share } below optimal.
race-short = { $name } ended { $count } { $count ->
        [one] run
       *[other] runs
    } over { $share } short.
    .paper = { $name } ended { $count } { $count ->
            [one] run
           *[other] runs
        } over { $share } below optimal.
race-table = After the last walk
    .paper = After the last episode
race-column-breaches = Runs { $line ->
        [losing] with a losing plan
       *[floor] below the first promise
    }
    .paper = Runs below { $line ->
            [losing] zero
           *[floor] the initial lower bound
        }
race-column-lost = Coins lost
    .paper = Regret
race-column-wrong = Runs still wrong
    .paper = Runs over 1% below optimal
race-column-far = Runs far short
    .paper = Runs over 10% below optimal
race-floor = first promise, { $worth }
    .paper = initial bound, { $worth }
race-losing = losing plans
    .paper = below zero
race-lost = { $count } { $count ->
        [one] coin
       *[other] coins
    } lost
    .paper = regret { $count }
race-breaches = { $count } { $count ->
        [one] run
       *[other] runs
    } { $line ->
        [losing] played a losing plan
       *[floor] broke the first promise
    }
    .paper = { $count } { $count ->
            [one] run
           *[other] runs
        } fell below { $line ->
            [losing] zero
           *[floor] the bound
        }
race-breaches-short = { $count } { $count ->
        [one] run
       *[other] runs
    } { $line ->
        [losing] fell below 0
       *[floor] fell below
    }

## When caution pays

payoff-title = What caution bought and cost, in a thousand worlds
    .paper = Worst policy and total reward, in a thousand instances
payoff-dots = A dot for each world. Pick one
    .paper = A dot for each instance. Pick one
payoff-dots-label = Each world, by what caution bought and what it cost. The arrow keys pick one.
    .paper = Each instance, by the differences in worst policy and in total reward. The arrow keys pick one.
payoff-run = The ringed world, walk by walk
    .paper = The ringed instance, episode by episode
payoff-run-label = What the two learners’ plans were worth in the picked world
    .paper = The two algorithms’ expected rewards in the picked instance
payoff-against = Against
payoff-prototypes = Theories
    .paper = Prototypes
payoff-all = All
payoff-fixed-gap-4 = 4 fixed-gap
payoff-fixed-gap-10 = 10 fixed-gap
payoff-random-4 = 4 random
payoff-random-10 = 10 random
# $safer, $poorer, $dips and $own are percentages.
payoff-sentence = { $name } had the better worst plan in { $safer } of { $count } { $count ->
        [one] world
       *[other] worlds
    }, and earned less in { $poorer }.
    { $rival } fell below the first promise in { $dips }, and { $name } in { $own }.
    .paper = { $name } had the higher worst policy in { $safer } of { $count } { $count ->
            [one] instance
           *[other] instances
        }, and the lower total in { $poorer }.
        { $rival } fell below the initial lower bound in { $dips }, and { $name } in { $own }.
payoff-ringed = The ringed world: { $setting }, run { $run }. The first promise is { $floor }, and the best plan is worth { $optimal }.
    .paper = The ringed instance: { $setting }, run { $run }. The initial lower bound is { $floor }, and the optimum is { $optimal }.
payoff-outcome = { $name }’s worst plan was worth { $worst }, and it earned { $total } in all.
    .paper = { $name }’s worst policy had an expected reward of { $worst }, and its total was { $total }.
payoff-table = { $name } against { $rival }
column-setting = Setting
payoff-column-safer = Safer
    .paper = Higher worst policy
payoff-column-poorer = Poorer
    .paper = Lower total
payoff-column-dipped = Rival below the first promise
    .paper = Baseline below the initial lower bound
payoff-bought = ↑ bought: { $name }’s worst plan, less the rival’s
    .paper = ↑ { $name }’s worst policy, less the baseline’s
payoff-bought-short = ↑ bought: a better worst plan
    .paper = ↑ a higher worst policy
payoff-cost = cost: the rival’s coins in all, less { $name }’s →
    .paper = the baseline’s total reward, less { $name }’s →
payoff-cost-short = cost: coins in all →
    .paper = a lower total reward →
payoff-dipped = { $rival } broke the first promise
    .paper = { $rival } below the initial bound
# The plot's four corners. The short ones are about ten letters wide, after their share.
payoff-free = { $share } safer, at no cost
    .paper = { $share }: worst policy higher
payoff-free-short = { $share } free
    .paper = { $share } worst ↑
payoff-priced = { $share } safer, at a price
    .paper = { $share }: worst higher, total lower
payoff-priced-short = { $share } at a price
    .paper = { $share } both
payoff-neither = { $share } no safer, no poorer
    .paper = { $share }: neither
payoff-neither-short = { $share } neither
payoff-poorer = { $share } no safer, and poorer
    .paper = { $share }: total lower
payoff-poorer-short = { $share } just poorer
    .paper = { $share } total ↓
payoff-floor = first promise
    .paper = initial lower bound
payoff-run-name = { $setting }, run { $run }
# Over two columns, each about eleven letters wide.
payoff-worst = worst plan
    .paper = worst policy
payoff-total = coins in all
    .paper = total

## Where caution stalls. X is true, and Y is the other theory.

stall-title = Two theories that agree about “up”
    .paper = Two prototypes that agree about “up”
stall-plan = The cautious plan
    .paper = The robust policy
stall-plan-label = The plan after the last walk
    .paper = The policy after the last episode
stall-evidence = Its evidence at the shaded move
    .paper = Its data in the shaded layer
stall-evidence-label = How often each aim worked at one move, and which moves have struck out Y
    .paper = How often each action succeeded in one layer, and which layers have eliminated P₂
stall-chart = Coins per walk
    .paper = Expected reward
stall-chart-label = The plan’s worth and its promise, walk by walk
    .paper = The policy’s expected reward and its lower bound, episode by episode
stall-right = Y says “right” works
    .paper = Under P₂, “right” succeeds
stall-walks = Walks
    .paper = Episodes
stall-none = No stall.
    Its plan is the best one.
    .paper = Its policy is optimal.
stall-first = The first plan.
    .paper = The first policy.
stall-untried = Stalled.
    It has never tried “right”, the one aim that tells X from Y.
    .paper = P₂ remains a candidate.
        The policy has never taken “right”, the one action that separates it from P₁.
stall-learning = Still learning.
    Move { $layer } tests “right”, and its band has yet to leave Y.
    .paper = P₂ is still being tested.
        Layer { $layer } tests “right”, and its interval still includes P₂.
stall-untested = Stalled.
    It does try “right”, but each move has its own list, and move { $layer } tests only “up”, its most-tried aim.
    .paper = P₂ remains a candidate.
        The policy does take “right”, but each layer has its own set, and layer { $layer } tests only “up”, its most-visited action.
stall-worth = After { $count } { $count ->
        [one] walk
       *[other] walks
    } the plan is worth { $worth }, of a possible { $optimal }.
    .paper = After { $count } { $count ->
            [one] episode
           *[other] episodes
        } its expected reward is { $worth }, and the optimum is { $optimal }.
stall-table = The run so far
stall-column-what = What
stall-column-outcome = Outcome
stall-feared = Y is still feared on
    .paper = P₂ is a candidate in
stall-from = From walk { $episode }
    .paper = From episode { $episode }
stall-stretch = worth { $worth }, promise { $lower }
    .paper = expected reward { $worth }, lower bound { $lower }
# These two head rows, about six letters wide.
stall-tests = tests
stall-fears = fears
    .paper = keeps
stall-first-plan = its first plan, { $worth }
    .paper = its first policy, { $worth }

## The paper's study

overview-title = The paper’s 13 sentences and four figures, run again
overview-label = Mean worth with { $setting }
    .paper = Mean expected reward with { $setting }
overview-sentence = Each line is what a learner’s plan is worth, on average over { $count } { $count ->
        [one] run
       *[other] runs
    }.
    .paper = Each line is an algorithm’s expected reward, averaged over { $count } { $count ->
            [one] run
           *[other] runs
        }.
overview-table = The mean worth of the first plan, and of the last
    .paper = The mean expected reward of the first policy, and of the last
overview-quantity = coins a walk
    .paper = expected reward
overview-best = best plan
    .paper = optimal
overview-rerun = Rerun it in your browser
overview-back = Back to the settled result

# $verdict is holds, in-part, depends or fails.
verdict-tally = { $count } { $verdict ->
        [holds] { $count ->
                [one] holds
               *[other] hold
            }
        [in-part] { $count ->
                [one] holds
               *[other] hold
            } in part
        [depends] { $count ->
                [one] depends
               *[other] depend
            } on the reading
       *[fails] { $count ->
                [one] does
               *[other] do
            } not hold
    }
verdict-mark = Sentence { $number }: { $verdict ->
        [holds] holds
        [in-part] holds in part
        [depends] depends on the reading
       *[fails] does not hold
    }
verdict-of-this = This { $verdict ->
        [holds] holds
        [in-part] holds in part
        [depends] depends on the reading
       *[fails] does not hold
    }.
verdict-changed = Here sentence { $number } { $verdict ->
        [holds] holds
        [in-part] holds in part
        [depends] depends on the reading
       *[fails] does not hold
    }.
verdict-agrees = It agrees with { $agreed } of the { $count } marks.
verdict-too-few = These runs are too few to judge { $count } { $count ->
        [one] other
       *[other] others
    }.
verdict-claim = { $claim }.

# The paper's sentences, as this project sums them up, each with the reason for its verdict.
claim-1 = With 4 fixed-gap theories, all three learners that use them learn faster than From scratch
    .paper = With 4 fixed-gap prototypes, all three agents that use them learn faster than UCBVI
claim-1-why = Some of it turns on how runs are averaged and how near is near enough.
claim-2 = With 4 fixed-gap theories, Greedy 2 is the first to converge
    .paper = With 4 fixed-gap prototypes, NRPO-NPC2 is the first to converge
claim-2-why = This is a close call.
claim-3 = With 10 fixed-gap theories, Greedy and Cautious earn more than Greedy 2 and From scratch
    .paper = With 10 fixed-gap prototypes, NRPO-NPC and RPO-AAS earn more than NRPO-NPC2 and UCBVI
claim-3-why = Some of it turns on how runs are averaged and which stretch is compared.
claim-4 = With 4 or 10 fixed-gap theories, Cautious makes the best start
    .paper = With 4 or 10 fixed-gap prototypes, RPO-AAS makes the best start
claim-4-why = Some of it turns on how runs are averaged and which stretch is compared.
claim-5 = With 4 random theories, Greedy 2 never reaches the best plan
    .paper = With 4 random prototypes, NRPO-NPC2 never reaches the best policy
claim-5-why = It turns on how runs are averaged and how near is near enough.
claim-6 = With 4 random theories, Cautious earns more than From scratch and Greedy over the first 2,000 walks
    .paper = With 4 random prototypes, RPO-AAS earns more than UCBVI and NRPO-NPC over the first 2,000 episodes
claim-6-why = It fails on average, and in most single worlds.
    .paper = It fails on average, and on most single instances.
claim-7 = With 4 random theories, Cautious fluctuates less than Greedy and From scratch
    .paper = With 4 random prototypes, RPO-AAS fluctuates less than NRPO-NPC and UCBVI
claim-7-why = It does under every reading that we tried.
    .paper = It does under every reading tried.
claim-8 = With 4 random theories, Greedy starts better than From scratch, but varies more and converges later
    .paper = With 4 random prototypes, NRPO-NPC starts better than UCBVI, but varies more and converges later
claim-8-why = Some of it turns on how runs are averaged.
claim-9 = With 10 random theories, all three learners that use them earn more than From scratch over the first 400 walks
    .paper = With 10 random prototypes, all three agents that use them earn more than UCBVI over the first 400 episodes
claim-9-why = Only this does: Greedy 2 earns more than From scratch.
    .paper = Only this does: NRPO-NPC2 earns more than UCBVI.
claim-10 = With 10 random theories, Cautious varies the least
    .paper = With 10 random prototypes, RPO-AAS varies the least
claim-10-why = It turns on how runs are averaged and the sense of “variance”.
claim-11 = With 10 random theories, From scratch often converges before Cautious and Greedy, and is ahead after 2,000 walks
    .paper = With 10 random prototypes, UCBVI often converges before RPO-AAS and NRPO-NPC, and is ahead after 2,000 episodes
claim-11-why = It does under every reading that we tried.
    .paper = It does under every reading tried.
claim-12 = Random theories help less when there are 10 than when there are 4
    .paper = Random prototypes help less when there are 10 than when there are 4
claim-12-why = It does under every reading that we tried.
    .paper = It does under every reading tried.
claim-13 = Even with 10 random theories, Cautious stays robust
    .paper = Even with 10 random prototypes, RPO-AAS stays robust
claim-13-why = It does under every reading that we tried.
    .paper = It does under every reading tried.

## A rerun of the study

study-width = Width of the band, %
    .paper = Confidence radius, %
study-slider = { $label }, slider
study-narrow = Below 100%, Cautious’s promise no longer applies.
    .paper = Below 100%, RPO-AAS’s lower bound no longer applies.
study-runs = Runs in each setting
study-papers-runs = { $count }, as in the paper
study-settling-runs = { $count }, to settle them
study-show = Show
study-plot-shortfall = Shortfall
study-plot-reward = The paper’s view
study-plot-regret = Regret
study-plot-downside = Below the first promise
    .paper = Below the initial lower bound
study-progress = Runs finished
study-count = { $done } of { $count } { $count ->
        [one] run
       *[other] runs
    }
study-finished = Finished after { $count } { $count ->
        [one] run
       *[other] runs
    }.
study-stopped = Stopped after { $count } { $count ->
        [one] run
       *[other] runs
    }.
study-label = { $setting }: each learner’s mean. Left and right read values.
    .paper = { $setting }: each algorithm’s mean. Left and right read values.
study-play = Play { $name }’s run, by regret:
study-play-label = Play a run: { $setting }
study-rank = { $rank ->
        [best] best
        [median] median
       *[worst] worst
    }
study-rank-with-regret = { $rank ->
        [best] best
        [median] median
       *[worst] worst
    }: { $regret }
study-picked = The run that you picked
study-shortfall = shortfall from optimal (lower is better)
study-reward = what a plan is worth
    .paper = expected reward
study-regret = regret: reward lost so far
study-downside = share of runs below the first promise
    .paper = share of runs below the initial lower bound
study-optimal = optimal
study-own-scenario = A scenario of your own
study-means = Lines: mean of { $count } { $count ->
        [one] run
       *[other] runs
    }.
study-shares = Lines: share of { $count } { $count ->
        [one] run
       *[other] runs
    }.
study-confidence = Bands: 95% confidence.
study-spread = Bands: the middle 50% and 80% of { $name }’s { $count } { $count ->
        [one] run
       *[other] runs
    }, around their thin median.
study-early-spread = Bands: the middle 50% and 80% of { $name }’s first { $count } { $count ->
        [one] run
       *[other] runs
    }, around their thin median.
# Only the Lab shows these two.
study-windows = Shaded: { $windows }.
study-dots = Dots: where a curve gets that near to optimal for good.
study-values = Walk { $episode } (optimal { $optimal })
    .paper = Episode { $episode } (optimal { $optimal })
study-column-short = Short by
study-column-below = Below
study-sampling = Each setting has { $runs } { $runs ->
        [one] run
       *[other] runs
    } for its mean curves, and { $instances } single { $instances ->
        [one] instance
       *[other] instances
    } of { $repeats } { $repeats ->
        [one] run
       *[other] runs
    } each.
study-open-choices = Left open by the paper: δ = { $delta }, { $count } { $count ->
        [one] walk
       *[other] walks
    }, seed { $seed }.
    .paper = Left open by the paper: δ = { $delta }, { $count } { $count ->
            [one] episode
           *[other] episodes
        }, seed { $seed }.
study-open-choices-one-draw = Left open by the paper: δ = { $delta }, { $count } { $count ->
        [one] walk
       *[other] walks
    }, seed { $seed }, one draw for all runs.
    .paper = Left open by the paper: δ = { $delta }, { $count } { $count ->
            [one] episode
           *[other] episodes
        }, seed { $seed }, one draw for all runs.
study-truth = Simulated truth: { $truth }.
study-almost-zero = almost 0
# $departures is some of the messages under it, with semicolons between.
study-differs = Differs from the paper: { $departures }.
differs-scenario = a scenario of your own
differs-radius = { $name }’s band × { $scale }
    .paper = { $name }’s radius × { $scale }
differs-bonus = { $name }’s bonus × { $scale }
differs-early-stop = stops early at ε = { $epsilon }
differs-runs = { $count } { $count ->
        [one] run
       *[other] runs
    }, not { $usual }
differs-without = without { $names }
differs-with = with { $names }

## The hospital. Each of its three studies says how fast a disease moves.

hospital-title = Screen, or wait? All these numbers are invented
hospital-studies = The three studies
hospital-studies-label = What each study says, and whether it is out
hospital-schedule = The next patient’s schedule
hospital-schedule-label = Whether to screen or wait, by health and year
hospital-years = Good years, of six
hospital-years-label = The promise, as patients are seen
    .paper = The lower bound, as patients are seen
hospital-add = Add a patient
hospital-patients = Patients
hospital-fast = fast
hospital-moderate = moderate
hospital-slow = slow
hospital-healthy = healthy
hospital-at-risk = at risk
hospital-ill = ill
hospital-treated = treated
hospital-screen = screen
hospital-wait = wait
hospital-advice = { $count ->
        [0] Today
        [one] After { $count } patient
       *[other] After { $count } patients
    }: screen { $groups }.
hospital-advice-nobody = { $count ->
        [0] Today
        [one] After { $count } patient
       *[other] After { $count } patients
    }: screen nobody.
# One of $groups.
hospital-group = if { $state } in { $count ->
        [one] year
       *[other] years
    } { $years }
hospital-promise = That promises { $promise } good years of { $years } on average, whichever of the { $count } studies left is right.
    .paper = Its lower bound is { $promise } expected good years of { $years }, whichever of the { $count } studies left is right.
hospital-promise-of-one = That promises { $promise } good years of { $years } on average, if “{ $study }”, the one study left, is right.
    .paper = Its lower bound is { $promise } expected good years of { $years }, if “{ $study }”, the one study left, is right.
hospital-table = The invented studies, and the schedule under each
hospital-column-study = Study
hospital-column-stays = Stay healthy
hospital-column-weight = Weight
hospital-column-years = Good years
hospital-after = After { $count } { $count ->
        [one] patient
       *[other] patients
    }
# These three are about twelve letters wide.
hospital-stays = stay healthy
hospital-likely = how likely
hospital-seen = seen so far
# $count is of patients.
hospital-out-after = out after { $count }
hospital-stayed = { $stayed } of { $count } { $count ->
        [one] year
       *[other] years
    }
hospital-first-patient = patients { $first }
hospital-year = year
schedule-step = step
# $unit is one of the two words above.
schedule-cell = { $unit } { $number }
schedule-never = not here
schedule-left-out = { $count } rarer { $count ->
        [one] state
       *[other] states
    } in the CSV
