### Simplified Chinese. Model-translated from en.ftl, which explains each message, and not reviewed by a person.
###
### Plain terms: theory = 假说, model = 模型, walk = 趟 (its path = 行程), move = 步, tile = 格子,
### coins = 金币, pit = 陷阱, aim = 方向, slip = 打滑, plan = 方案, worth = 价值, promise = 承诺,
### first promise = 最初承诺, losing plan = 亏本方案, drop or rule out = 排除, try = 尝试,
### margin = 误差范围, band = 误差带, draw = 抽取, bet = 押注, fear = 提防, work back = 倒推,
### learner = 学习者, rival = 竞争者, world = 世界, best = 最佳.
### The paper's terms: prototype = 原型, episode = 回合, layer = 层, policy = 策略,
### expected reward = 期望奖励, lower bound = 下界, candidate = 候选, eliminate = 剔除, visit = 访问,
### pair = 状态–动作对, sample = 采样, robust = 鲁棒, backward induction = 逆向归纳,
### baseline = 基线, instance = 实例, optimal = 最优.
### Both: state = 状态, action = 动作, reward = 奖励, regret = 遗憾, bonus = 加成, test = 检验,
### truth = 真实情况, adversary = 对手, run = 运行, study = 研究, scenario = 场景,
### fixed-gap = 固定间隔, a sentence of the paper = 论断.
### Learners: Cautious = 谨慎派, Greedy = 贪心派, Greedy 2 = 贪心派二号, From scratch = 自学派,
### Safe sampler = 安全抽样派, Safe pooled = 安全合并派.
###
### A learner's name is Latin in the paper's terms, so a few messages have a `.paper` that en.ftl
### lacks, only to put spaces around it. figure-out-after has one so that it says 剔除.
### list-and uses 、 because its items may be in either script.

## The catalogue itself

language-note = 本译文由语言模型翻译。

## Lists and numbers

list-more = 另外 { $count } 个
list-comma = { $items }、{ $next }
list-and = { $items }、{ $last }
range-of-numbers = { $least } 至 { $most }
count-in-words = { $count ->
        [1] 一
        [2] 两
        [3] 三
        [4] 四
        [5] 五
        [6] 六
        [7] 七
        [8] 八
        [9] 九
        [10] 十
       *[other] { " " }{ $count }{ " " }
    }

## The parts of a world

name-tile = ({ $x },{ $y })
name-state = 状态 { $id }
name-action = 动作 { $id }
name-up = 向上
name-right = 向右
name-stay = 不动
name-model = 模型 { $id }
    .paper = 原型 { $id }
name-pair = { $state } 处的“{ $action }”
name-layers = 第 { $layers } 步
    .paper = 第 { $layers } 层
truth-by-layer = 各步依次为 { $names }
    .paper = 各层依次为 { $names }
truth-outside-chances = 向上 { $up }、向右 { $right }，不在集合内
    .map = { $up }，不在集合内
truth-outside-file = { $file }，不在集合内
truth-drawn = 每次运行抽取一个假说
    .table = 每次运行抽取一个模型
    .paper = 每次运行抽取一个原型
truth-drawn-by-layer = 每次运行为每一步各抽取一个假说
    .table = 每次运行为每一步各抽取一个模型
    .paper = 每次运行为每一层各抽取一个原型
preset-fixed-gap-4 = 4 个固定间隔假说
    .paper = 4 个固定间隔原型
preset-fixed-gap-10 = 10 个固定间隔假说
    .paper = 10 个固定间隔原型
preset-random-4 = 4 个随机假说
    .paper = 4 个随机原型
preset-random-10 = 10 个随机假说
    .paper = 10 个随机原型
preset-prize-and-pit = 有陷阱
preset-four-theories = 无陷阱

## The learners. A -method follows the learner's name on a canvas. A -columns heads the numbers of the moves.

learner-extension = 自创
    .paper = 扩展
learner-marked = { $name }（{ $mark }）
learner-with-acronym = { $name }（{ $acronym }）
board-columns-short = 步
    .paper = 层

rpo-aas-name = 谨慎派
    .paper = RPO-AAS
rpo-aas-title = 弄清之前，安全第一
    .paper = 基于转移原型的鲁棒策略
rpo-aas-plan = 按最坏的假说规划
    .table = 按最坏的模型规划
    .paper = 鲁棒策略
rpo-aas-board = 排除不符的假说
    .table = 排除不符的模型
    .paper = 候选原型
rpo-aas-tab = 排除
    .paper = 原型
rpo-aas-columns = 在哪几步仍有可能
    .paper = 在哪几层是候选
rpo-aas-columns-short = 哪几步有可能
    .paper = 哪几层保留
rpo-aas-method = 按剩余假说中最坏的规划
    .table = 按剩余模型中最坏的规划
    .paper = 针对最坏情况优化
rpo-aas-summary = { $name }按剩余假说中最坏的一个来规划。
    .table = { $name }按剩余模型中最坏的一个来规划。
    .paper = { $name } 针对候选原型中的最坏情况优化。
rpo-aas-trade-off = 它学得慢，但能对方案的平均所得作出承诺。
    .paper = 它的期望奖励有下界。
rpo-aas-start = { $name }起步先求安全。
    它选的是在最坏的假说下表现最好的{ $shape ->
        [route] 路线
       *[plan] 方案
    }。
    .table = { $name }起步先求安全。
        它选的是在最坏的模型下表现最好的{ $shape ->
            [route] 路线
           *[plan] 方案
        }。
    .paper = { $name } 起初保留全部原型。
        其策略使最坏情况下的期望奖励最大。
rpo-aas-learning = { $name }只排除误差范围之外的假说；为了守住承诺，这个范围留得很宽。
    .table = { $name }只排除误差范围之外的模型；为了守住承诺，这个范围留得很宽。
    .paper = { $name } 剔除落在置信区间之外的原型。

nrpo-npc-name = 贪心派
    .paper = NRPO-NPC
nrpo-npc-title = 哪个最像，就信哪个
    .paper = 基于最近原型的策略
nrpo-npc-plan = 按一个假说规划
    .table = 按一个模型规划
    .paper = 非鲁棒策略
nrpo-npc-board = 选出最吻合的
    .paper = 最近原型
nrpo-npc-tab = 挑选
    .paper = 原型
nrpo-npc-columns = 哪几步相信它
    .paper = 在哪几层最近
nrpo-npc-method = 相信在一格上最吻合的
    .table = 相信在一个状态上最吻合的
    .paper = 取单个状态–动作对上最近的
nrpo-npc-summary = { $name }相信在一个格子上最吻合的假说。
    .table = { $name }相信在一个状态上最吻合的模型。
    .paper = { $name } 采用在每层访问最多的状态–动作对上距离最近的原型。
nrpo-npc-trade-off = 它常常获胜，但不作承诺，还可能一直错下去。
    .paper = 它没有下界，也不剔除任何原型。
nrpo-npc-start = { $name }起步靠猜。
    还没有证据，它先相信第一个假说。
    .table = { $name }起步靠猜。
        还没有证据，它先相信第一个模型。
    .paper = { $name } 起初没有数据。
        其策略是第一个原型下的最优策略。
nrpo-npc-learning = { $name }相信目前最吻合的假说，但一个也不排除。
    .table = { $name }相信目前最吻合的模型，但一个也不排除。
    .paper = { $name } 采用离经验转移分布最近的原型。

nrpo-npc2-name = 贪心派二号
    .paper = NRPO-NPC2
nrpo-npc2-method = 相信在所有格子上最吻合的
    .table = 相信在所有状态上最吻合的
    .paper = 取所有状态–动作对上最近的
nrpo-npc2-summary = { $name }相信在所有格子上总体最吻合的假说。
    .table = { $name }相信在所有状态上总体最吻合的模型。
    .paper = { $name } 采用在所有已访问的状态–动作对上总体最近的原型。

ucbvi-name = 自学派
    .paper = UCBVI
ucbvi-title = 一切从零学起
    .paper = 不用原型的乐观算法
ucbvi-plan = 探索
    .paper = 乐观策略
ucbvi-board = 不理会假说
    .table = 不理会模型
    .paper = 未使用的原型
ucbvi-tab = 不理会
    .paper = 原型
ucbvi-columns = 哪几步不用它
    .paper = 在哪几层未使用
ucbvi-method = 不理会假说，自己探索
    .table = 不理会模型，自己探索
    .paper = 进行探索，不用原型
ucbvi-summary = { $name }不理会假说，自己探索。
    .table = { $name }不理会模型，自己探索。
    .paper = { $name } 进行探索，不使用原型。
ucbvi-trade-off = 它不作承诺，而且样样都得试过才能学会。
    .paper = 它没有下界，并且估计每一个转移概率。
ucbvi-start = { $name }起步先探索。
    它不理会假说，哪个试得最少就先试哪个。
    .table = { $name }起步先探索。
        它不理会模型，哪个试得最少就先试哪个。
    .paper = { $name } 从探索开始。
        它不使用原型，优先选择访问最少的状态–动作对。
ucbvi-learning = { $name }靠自己的尝试学出每个概率。
    .paper = { $name } 根据自己的计数估计每个转移概率。

safe-ps-name = 安全抽样派
    .paper = safe-ps
safe-ps-title = 弄清之前，安全第一
    .paper = 受下界约束的后验采样
safe-ps-plan = 安全时才押注
    .paper = 采样策略
safe-ps-board = 权衡各个假说
    .table = 权衡各个模型
    .paper = 后验分布
safe-ps-tab = 权衡
    .paper = 原型
safe-ps-columns = 在各步的可能性
    .paper = 各层的后验概率
safe-ps-columns-short = 各步可能性
    .paper = 各层权重
safe-ps-method = 安全时才押注
    .paper = 在下界之上采样
safe-ps-summary = { $name }在安全时才押注。
    .paper = { $name } 为每一层采样一个原型。
safe-ps-trade-off = 它守得住最初承诺，但并非出自论文。
    .paper = 它保持初始下界，论文中没有此算法。
safe-ps-start = { $name }起步先押注。
    它按一个假说规划，除非这会危及最初承诺。
    .table = { $name }起步先押注。
        它按一个模型规划，除非这会危及最初承诺。
    .paper = { $name } 从一次采样开始。
        它在初始下界的约束下，针对采到的原型优化。
safe-ps-learning = { $name }权衡每个假说的可能性，再按可能性押注。
    .table = { $name }权衡每个模型的可能性，再按可能性押注。
    .paper = { $name } 维护原型的后验分布，并从中采样。

safe-pooled-name = 安全合并派
    .paper = safe-pooled
safe-pooled-method = 合并各步证据，安全押注
    .paper = 合并各层数据后采样
safe-pooled-summary = { $name }合并各步的证据，安全地押注。
    .paper = { $name } 为所有层采样同一个原型。

## The line under the title. Its $name is bold.

lede-task = { $name }要穿过湿滑的冰面。
    .table = { $name }在一个模拟过程中行动。
    .paper = { $name } 在随机转移的网格中行动。
    .paper-table = { $name } 在模拟的 MDP 中行动。
    .paper-map = { $name } 在随机转移的地图上行动。
lede-task-with-prizes = { $name }在湿滑的冰面上收集金币。
    .table = { $name }在一个模拟过程中行动。
    .paper = { $name } 在随机转移的网格中获取奖励。
    .paper-table = { $name } 在模拟的 MDP 中行动。
    .map = { $name }要穿过湿滑的冰面到达目标。
    .paper-map = { $name } 在随机转移的地图上行动。
lede-to-find-out = 关于冰面有多滑，它有{ $amount }个假说，只能边走边弄清。
    .table = 关于过程如何运作，它有{ $amount }个模型，只能边做边弄清。
    .paper = 它在每一层有{ $amount }个转移原型，其中一个为真。
lede-unused = 关于冰面有多滑，它有{ $amount }个假说，却弃之不用。
    .table = 关于过程如何运作，它有{ $amount }个模型，却弃之不用。
    .paper = 它不使用这{ $amount }个转移原型。
lede-outside = 关于冰面有多滑，它有{ $amount }个假说，但世界另有一套规律。
    .table = 关于过程如何运作，它有{ $amount }个模型，但世界另有一套规律。
    .paper = 它在每一层有{ $amount }个转移原型，而真实情况不在集合内。
lede-known = 关于冰面有多滑，它只有一个假说，而且是真的。
    .table = 关于过程如何运作，它只有一个模型，而且是真的。
    .paper = 它只有一个转移原型，且该原型为真。
lede-of-a-study = 这是某项研究的第 { $run } 次运行。

## The pictures' headings. A tab is one short word.

heading-values = 它对每个格子的预期
    .paper = 各状态的价值
heading-occupancy = 经过各处的概率
    .paper = 占用度量
heading-regret = 算算各自的损失
    .paper = 累积遗憾
heading-no-promise = 不作承诺
    .paper = 期望奖励
heading-red-zone = 别落入红区
    .paper = 期望奖励
heading-promise = 守住承诺
    .paper = 期望奖励
heading-mean = 比较平均值
    .paper = 奖励
heading-learners = 并排比较
tab-world = 方案
    .paper = 策略
tab-results = 结果
    .paper = 奖励
tab-regret = 遗憾
hint-world = 移动金币，或点选格子
    .table = 点选状态，查看原因
    .paper = 移动奖励，或点选状态
    .paper-table = 点选状态，查看原因
    .map = 点选格子，查看原因
    .paper-map = 点选状态，查看原因
hint-board = 点选某一步或某个假说
    .table = 点选某一步或某个模型
    .paper = 点选某一层或某个原型
hint-chart = 点选名称或某一趟
    .paper = 点选名称或某个回合

## Narration

story-same-luck = 所有学习者的世界相同，运气也相同。
    区别在于它们如何对待假说。
    .table = 所有学习者的世界相同，运气也相同。
        区别在于它们如何对待模型。
    .paper = 所有算法共用同一个 MDP 和同一组随机数。
        区别在于它们如何使用原型。
story-evidence = 每一趟都是证据。
    .paper = 每个回合都使计数增加。
story-no-promise = { $name }不作承诺。
    它无从知道自己的方案价值多少。
    .paper = { $name } 没有下界。
        它观测不到自身策略的期望奖励。
story-promise-line = 虚线是{ $name }的承诺：
    只要真实的假说未被排除，方案的平均所得就不低于这条线。
    .table = 虚线是{ $name }的承诺：
        只要真实的模型未被排除，方案的平均所得就不低于这条线。
    .paper = 虚线是 { $name } 的下界。
        只要真实原型仍是候选，下界就成立。
story-promise = { $name }作出承诺：
    只要真实的假说未被排除，方案的平均所得至少有这么多。
    .table = { $name }作出承诺：
        只要真实的模型未被排除，方案的平均所得至少有这么多。
    .paper = { $name } 的期望奖励有下界。
        只要真实原型仍是候选，下界就成立。
story-line-rises = 虚线上升了。
story-promise-rises = 承诺提高了。
    .paper = 下界提高了。
story-why-it-rises = 要提防的假说少了，{ $name }就能承诺更多。
    .table = 要提防的模型少了，{ $name }就能承诺更多。
    .paper = 候选原型减少后，{ $name } 的最坏情况价值更高。
story-fall = 单独一趟仍可能出岔子。
    .paper = 单个回合的奖励仍可能为负。
    .paper-map = 单个回合仍可能失败。
story-fall-rare = 这一趟就掉进了陷阱。
    .paper = 本回合进入了陷阱。
    .map = 这一趟就掉进了冰洞。
    .paper-map = 本回合落入了冰洞。
story-fall-usual = 即使是最佳方案，也多半会掉进陷阱。
    .paper = 即使是最优策略，也多半会进入陷阱。
    .map = 即使是最佳方案，也多半会掉进冰洞。
    .paper-map = 即使是最优策略，也多半会落入冰洞。
story-fall-odds = 即使是最佳方案，大约每{ $amount }趟也会掉进陷阱一次。
    .paper = 最优策略大约每{ $amount }个回合进入陷阱一次。
    .map = 即使是最佳方案，大约每{ $amount }趟也会掉进冰洞一次。
    .paper-map = 最优策略大约每{ $amount }个回合落入冰洞一次。
story-only-averages = 承诺的只是平均值。
    .paper = 下界针对的是期望值。
story-survivor = { $prototype } 在第 { $layer } 步留了下来。
    每一步的冰面可能不同，而在这一步它仍在误差范围内。
    .table = { $prototype } 在第 { $layer } 步留了下来。
        每一步的过程可能不同，而在这一步它仍在误差范围内。
    .paper = { $prototype } 在第 { $layer } 层仍是候选。
        每一层单独检验，而在该层它位于区间之内。
story-pooled = 各步共用证据，
    因为{ $name }假定同一个假说适用于每一步。
    .table = 各步共用证据，
        因为{ $name }假定同一个模型适用于每一步。
    .paper = 各层共用数据，
        因为 { $name } 假定同一个原型在所有层都为真。
story-unpooled = 每一步单独检验，
    因为{ $name }并不假定同一个假说适用于每一步。
    .table = 每一步单独检验，
        因为{ $name }并不假定同一个模型适用于每一步。
    .paper = 每一层单独检验，
        因为各层的真实原型可能不同。
story-nothing-fits = 没有一个假说吻合。
    { $name }用最接近的那个继续，承诺就此失效。
    .table = 没有一个模型吻合。
        { $name }用最接近的那个继续，承诺就此失效。
    .paper = 没有原型通过检验。
        { $name } 保留最近的一个，其下界不再适用。
story-broken = { $name }违背了承诺。
    剩余假说中得有一个为真，承诺才成立。
    .table = { $name }违背了承诺。
        剩余模型中得有一个为真，承诺才成立。
    .paper = { $name } 低于其下界。
        下界的前提是真实原型在候选之中。
story-stopped = { $name }在第 { $episode } 趟停止了学习。
    它的承诺已足够接近最好情况。
    .paper = { $name } 在第 { $episode } 回合提前停止。
        其上下界之差已在 ε 以内。
story-proved = 它证明了一个方案是最佳的。
    到第 { $episode } 趟，无论按哪个剩余假说，都没有更好的方案了。
    .table = 它证明了一个方案是最佳的。
        到第 { $episode } 趟，无论按哪个剩余模型，都没有更好的方案了。
    .paper = 其上下界已重合。
        到第 { $episode } 回合，任何候选原型下都不存在更优的策略。
story-overruled = 抽中的假说太冒险。
    它的方案可能低于最初承诺，所以改用安全的方案。
    .table = 抽中的模型太冒险。
        它的方案可能低于最初承诺，所以改用安全的方案。
    .paper = 采样策略未被执行。
        它可能低于初始下界，因此由鲁棒策略替换。
story-pick-again = 再点选一次即可继续。
story-ahead = { $rival }超过了{ $name }。
    .paper = { $rival } 的平均值领先于 { $name }。
story-ahead-in-total = { $rival }的总所得超过了{ $name }。
    .paper = { $rival } 的总奖励领先于 { $name }。
story-behind-nobody = 第 { $episode } 趟时，{ $name }不落后于任何学习者。
    .paper = 第 { $episode } 回合时，没有算法的平均值高于 { $name }。
story-not-alone = 上场的不只有{ $name }。
    .paper = 这里将 { $name } 与其他算法比较。
story-some-start = { $names }起步时{ $start ->
        [red] 落在红区
        [losing] 用的是亏本方案
       *[floor] 低于最初承诺
    }。
    .paper = { $names } 起初{ $start ->
            [red] 低于零
            [losing] 低于零
           *[floor] 低于初始下界
        }。
story-many-start = { $amount }个竞争者起步时{ $start ->
        [red] 落在红区
        [losing] 用了亏本方案
       *[floor] 低于最初承诺
    }。
    .paper = 另外{ $amount }个算法起初{ $start ->
            [red] 低于零
            [losing] 低于零
           *[floor] 低于初始下界
        }。
story-all-start = 竞争者起步时都{ $start ->
        [red] 落在红区
        [losing] 用了亏本方案
       *[floor] 低于最初承诺
    }。
    .paper = 其他算法起初都{ $start ->
            [red] 低于零
            [losing] 低于零
           *[floor] 低于初始下界
        }。
story-greedy-pair = 两个贪心派都只押注一个假说。
    .table = 两个贪心派都只押注一个模型。
    .paper = NRPO 的两个变体都采用最近原型。
story-greedy = { $names }只押注一个假说。
    .table = { $names }只押注一个模型。
    .paper = { $names } 采用最近原型。
story-uses-none = { $name }则一个也不用。
    .paper = { $name } 则不使用原型。

## A drop. Of the $count theories that are dropped together, $prototype is the first.

drop-everywhere = { $names } 被排除了。
    .paper = { $names } 被剔除。
drop-in-layer = { $names } 在第 { $layer } 步被排除了。
    .paper = { $names } 从第 { $layer } 层被剔除。
drop-in-layers = { $names } 在第 { $layer } 步被排除了，其他步也有被排除的。
    .paper = { $names } 从第 { $layer } 层被剔除，其他层也有原型被剔除。
drop-by-numbers = { $count ->
        [1] 它认为
       *[other] { $prototype } 认为
    }“{ $action }”的成功率是 { $claim }，实际却是 { $seen }。
    .paper = { $count ->
            [1] 在该原型下
           *[other] 在 { $prototype } 下
        }，“{ $action }”的成功概率为 { $claim }；数据给出的是 { $seen }。
    .map = { $count ->
            [1] 它认为
           *[other] { $prototype } 认为
        }“{ $action }”{ $outcome ->
            [stays] 留在原地的概率
            [returns] 到达起点的概率
           *[works] 的成功率
        }是 { $claim }，实际却是 { $seen }。
    .paper-map = { $count ->
            [1] 在该原型下
           *[other] 在 { $prototype } 下
        }，“{ $action }”{ $outcome ->
            [stays] 留在原地的概率
            [returns] 到达起点的概率
           *[works] 的成功概率
        }为 { $claim }；数据给出的是 { $seen }。
drop-too-far = { $count ->
        [1] 它与
       *[other] { $prototype } 与
    }实际结果相差太远，不可信。
    .paper = { $count ->
            [1] 它位于
           *[other] { $prototype } 位于
        }置信半径之外。
drop-impossible = { $count ->
        [1] 它认为
       *[other] { $prototype } 认为
    }不可能的一步，却真的发生了。
    .paper = { $count ->
            [1] 在该原型下
           *[other] 在 { $prototype } 下
        }，某次已观测到的转移发生的概率为 0。
drop-unlikely = { $count ->
        [1] 它对
       *[other] { $prototype } 对
    }各趟结果的解释远不如其他几个。
    .paper = { $count ->
            [1] 它的
           *[other] { $prototype } 的
        }似然远低于其他原型。
drop-new-route = 现在{ $name }改了路线。
    .paper = { $name } 的策略改变了。
drop-new-prize = 现在{ $name }改去拿 { $prize }。
    .paper = { $name } 的策略现在通向 { $prize }。
drop-new-plan = 现在{ $name }改了方案。
    .paper = { $name } 的策略改变了。

## The end of a run. $line is the red line. $earnings is one of the sentences that follow.

ending-no-promise = { $name }没有作出承诺。
    它从未用过{ $line ->
        [losing] 亏本方案
       *[floor] 低于最初承诺的方案
    }。
    { $earnings }
    .paper = { $name } 没有下界。
        其期望奖励从未低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
        { $earnings }
ending-no-promise-dipped = { $name }没有作出承诺。
    它有时用了{ $line ->
        [losing] 亏本方案
       *[floor] 低于最初承诺的方案
    }。
    { $earnings }
    .paper = { $name } 没有下界。
        其期望奖励有时低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
        { $earnings }
ending-broken = 承诺没能守住。
    { $name }用过一个价值低于承诺的方案。
    .paper = 本次运行中下界未成立。
        { $name } 有一个策略的期望奖励低于下界。
ending-held = 每一趟都守住了承诺。
    { $earnings }
    .paper = 下界在每个回合都成立。
        { $earnings }
ending-no-difference = 在这里，谨慎没有好处，也没有代价。
    .paper = 下界在每个回合都成立。
ending-bought-nothing = 在这里，谨慎没有换来好处。
    .paper = 下界在每个回合都成立。
ending-nobody-dipped = 谁都没有用过{ $line ->
        [losing] 亏本方案
       *[floor] 低于最初承诺的方案
    }。
    .paper = 没有策略低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
ending-no-rival-dipped = 不作承诺的学习者都没有用过{ $line ->
        [losing] 亏本方案
       *[floor] 低于最初承诺的方案
    }。
    .paper = 各基线的策略均未低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
ending-only-safe = 只有{ $name }从未用过{ $line ->
        [losing] 平均下来亏本的方案
       *[floor] 低于最初承诺的方案
    }。
    .paper = 只有 { $name } 的期望奖励从未低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
ending-safe = { $name }从未用过{ $line ->
        [losing] 平均下来亏本的方案
       *[floor] 低于最初承诺的方案
    }。
    .paper = { $name } 的期望奖励从未低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
ending-free = 在这里，这样做没有代价：{ $earnings }
    .paper = { $earnings }
ending-price = 这是有代价的：{ $earnings }
    .paper = { $earnings }
ending-rival-safe-too = 在这里，比起{ $rival }，谨慎没有换来好处，
    因为对方也从未用过{ $line ->
        [losing] 亏本方案
       *[floor] 低于最初承诺的方案
    }。
    { $earnings }
    .paper = { $name } 和 { $rival } 都从未低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
        { $earnings }
ending-cost-more = 在这里，谨慎的代价大于好处。
    { $earnings }
    { $rival }曾低于{ $line ->
        [losing] 零
       *[floor] 最初承诺
    }，但幅度小于它的领先优势。
    .paper = 下界在每个回合都成立。
        { $earnings }
        { $rival } 有时低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。

earned-against-rival = { $name }的所得{ $comparison ->
        [less] 少于
        [more] 多于
       *[same] 等于
    }{ $rival }。
    .paper = { $name } 获得的奖励{ $comparison ->
            [less] 少于
            [more] 多于
           *[same] 等于
        } { $rival }。
earned-against-best = { $name }的所得{ $comparison ->
        [less] 少于
        [more] 多于
       *[same] 等于
    }最佳方案可得的数目。
    .paper = { $name } 获得的奖励{ $comparison ->
            [less] 少于
            [more] 多于
           *[same] 等于
        }最优策略可得的奖励。
earned-average = { $name }平均每趟得 { $own } 枚金币。
    .table = { $name }平均每趟得 { $own }。
    .paper = { $name } 平均每回合获得 { $own }。
earned-average-against = { $name }平均每趟得 { $own } 枚金币，{ $rival }得 { $other } 枚。
    .table = { $name }平均每趟得 { $own }，{ $rival }得 { $other }。
    .paper = { $name } 平均每回合获得 { $own }，{ $rival } 获得 { $other }。
earned-regret = { $name }的遗憾为 { $own }。
    .paper = { $name } 的遗憾为 { $own }。
earned-regret-against = { $name }的遗憾为 { $own }，{ $rival }为 { $other }。
    .paper = { $name } 的遗憾为 { $own }，{ $rival } 为 { $other }。

## Beside a chart of means over $runs runs

mean-one-run = { $runs ->
        [1] 唯一的一次运行
       *[other] { $runs } 次运行中的一次
    }
mean-curves = 每条曲线是 { $runs } 次运行的平均值。
mean-promise = 虚线是{ $name }在各次运行中的平均承诺。
    每排除一个假说，它都可能上升。
    .table = 虚线是{ $name }在各次运行中的平均承诺。
        每排除一个模型，它都可能上升。
    .paper = 虚线是 { $name } 的平均下界。
        每剔除一个原型，它都可能上升。
mean-end = 第 { $episode } 趟。
    .paper = 第 { $episode } 回合。
mean-ends-at = 平均值最终为 { $most }。
mean-ends-between = 各平均值最终介于 { $least } 与 { $most } 之间。
mean-identified = 在所示的这次运行中，{ $layers }只剩下真实的假说。
    .table = 在所示的这次运行中，{ $layers }只剩下真实的模型。
    .paper = 在所示的这次运行中，{ $layers }只剩下真实的原型。

## Warnings

warning-truth-dropped = { $prototype } 才是真的，却在第 { $episode } 趟时从第 { $layer } 步被排除了。此后的承诺可能有误。
    .paper = 真实原型 { $prototype } 在第 { $episode } 回合从第 { $layer } 层被剔除。此后下界可能不成立。
warning-nothing-fits = 无一吻合：第 { $episode } 趟时，数据推翻了第 { $layer } 步剩余的所有可能。最吻合的一个得以保留，但承诺已失效。
    .paper = 第 { $episode } 回合时，第 { $layer } 层没有候选原型通过检验。最近的一个得以保留，下界不再适用。
warning-truth-outside = 真实情况不在集合内，所以承诺无效。学习者还没有察觉。
    .paper = 真实转移核不在集合内，因此下界不适用。尚无检验发现这一点。
warning-narrow-radius = 误差带比论文中的窄，所以承诺可能守不住。
    .paper = 置信半径小于论文的取值，因此下界可能不成立。
warning-truth-varies = { $name }假定同一个假说在每一步都为真。这里各步的真实情况不同，所以它的承诺无效。
    .table = { $name }假定同一个模型在每一步都为真。这里各步的真实情况不同，所以它的承诺无效。
    .paper = { $name } 假定同一个原型在每一层都为真。这里各层的真实原型不同，因此下界不适用。
warning-stopped = 学习已在第 { $episode } 趟提前停止，此后未再检验。
    .paper = 算法已在第 { $episode } 回合提前停止，此后未再检验。
warning-stuck = 卡在了{ $layers }。第 { $layer } 步只检验 { $pair }，而 { $names } 对它的说法一致。它们在别处有分歧，但谨慎方案没有理由过去看看。
    .paper = 当前的检验无法区分{ $layers }的候选原型。在第 { $layer } 层，{ $names } 在访问最多的状态–动作对（{ $pair }）上一致，在别处不同。
warning-overruled = 押注一再被最初承诺否决：能区分剩余几种可能的方案，价值可能低于承诺。
    .paper = 多数采样策略都被替换：能区分候选原型的策略可能低于初始下界。

## The pictures as tables, and their tips

column-action = 动作
column-average = 平均
column-bonus = 加成
column-error = ± 标准误
column-favoured = 首选
column-layer = 步
    .paper = 层
column-learner = 学习者
    .paper = 算法
column-led-to = 到达
column-most-tried = 尝试最多
    .paper = 访问最多
column-off-by = 相差
    .paper = 总变差
column-out = 已排除
    .paper = 已剔除
column-plan = 方案
    .paper = 策略
column-promise = 承诺
    .paper = 下界
column-prototype = 假说
    .table = 模型
    .paper = 原型
column-regret = 遗憾
column-standing = 去留
    .paper = 现状
column-still-in = 剩余
    .paper = 候选
column-tried = 尝试次数
    .paper = 访问次数
column-truth = 真实情况
column-walk = 行程
    .paper = 轨迹
column-worth = 价值
    .paper = 期望奖励
values-episode = 第 { $episode } 趟（最佳可达 { $optimal }）
    .paper = 第 { $episode } 回合（最优值 { $optimal }）
values-means = 第 { $episode } 趟，{ $runs } 次运行的平均值（最佳可达 { $optimal }）
    .paper = 第 { $episode } 回合，{ $runs } 次运行的平均值（最优值 { $optimal }）
values-bounds = { $lower }（最佳 ≤ { $upper }）
    .paper = { $lower }（最优值 ≤ { $upper }）
values-layer = 第 { $layer } 步：{ $tried }
    .paper = 第 { $layer } 层：{ $tried }
values-layer-with-margin = 第 { $layer } 步：{ $tried }；误差范围 { $margin }
    .paper = 第 { $layer } 层：{ $tried }；总变差半径 { $margin }
values-tried = { $pair }，{ $count } 次
    .paper = { $pair }，访问 { $count } 次
values-out = 第 { $episode } 趟排除
    .paper = 第 { $episode } 回合剔除
values-picked = 选中
    .paper = 已选
values-in = 保留
    .paper = 候选
values-chances = 各假说下走一步的成功率
    .paper = 各原型下动作的成功概率
values-world = 世界：{ $name }的方案与行程
    .paper = MDP：{ $name } 的策略与轨迹
values-paying = { $pair }（可得 { $reward }）
    .paper = { $pair }（奖励 { $reward }）
values-unplanned = 尚未规划
    .paper = 尚未计算
values-move = { $pair }，到达 { $state }
values-board = { $name }在各步还剩哪些可能
    .paper = { $name } 在各层的候选原型
values-all = 全部
values-drop = { $prototype }（第 { $episode } 趟）
    .paper = { $prototype }（第 { $episode } 回合）
values-outside = 不在集合内

## On the canvas of the world

world-plan = 方案
    .paper = 策略
world-earlier-plan = 之前
world-streams = 各趟的去向
    .paper = 占用度量
world-this-walk = 本趟：{ $reward }
    .paper = 本回合：{ $reward }
world-rules = 共 { $count } 步。打滑时向上、向右互换。
    .map = 打滑时滑向两侧之一。
    .paper-map = 打滑时滑向两侧之一。
world-slippery = 经常滑向另一个方向。
    .paper = 动作经常滑向另一个方向。
world-usual-reward = 普通格子：{ $reward }
    .paper = 其他状态：{ $reward }
    .map = 冰上每步：{ $reward }
    .paper-map = 冰上每步：{ $reward }
world-tested = 检验处
world-slip = 打滑
world-feared-slip = 打滑率至多 { $chance }
world-feared-slip-short = 打滑 ≤{ $chance }
world-layer = 步
    .paper = 层
world-some-layers = 步（部分省略）
    .paper = 层（部分省略）
world-changed = 新
world-walk = 行程
    .paper = 轨迹

## On the canvas of the theories

board-up = 向上
board-right = 向右
board-prototype = 假说
    .table = 模型
    .paper = 转移核
board-chances = 成功率
    .paper = 成功概率
    .map = 瞄准的
    .paper-map = 瞄准的
board-chances-short = 成功率
    .paper = 成功概率
board-truth = 真实情况
board-faded = 边缘：难以检验
    .paper = 边界：检验很少
    .map = 已走完：无从检验
    .paper-map = 回合已结束：无检验
board-layer = 第 { $layer } 步
    .paper = 第 { $layer } 层
board-question = 第 { $layer } 步：“{ $action }”能成吗？
    .paper = 第 { $layer } 层：检验“{ $action }”
    .map = 第 { $layer } 步：“{ $action }”{ $outcome ->
            [stays] 会留在原地吗？
            [returns] 会到起点吗？
           *[works] 能成吗？
        }
    .paper-map = 第 { $layer } 层：{ $outcome ->
            [stays] “{ $action }”留在原地
            [returns] “{ $action }”到达起点
           *[works] 检验“{ $action }”
        }
board-says = { $prototype } 认为
board-says-of = { $prototype }：{ $action }
board-tries = 试 { $count } 次
    .paper = { $count } 次访问
board-tries-short = 实测
    .paper = 数据
board-margin-short = 误差范围
    .paper = 区间
board-margin = 误差范围
    .paper = 置信区间
board-keeps = 留 { $count } 个
board-no-tries = 尚未尝试
    .paper = 尚未访问
board-one-outcome = 常走的那一步只有一种结果
    .paper = 受检的状态–动作对只有一种结果
board-true = 为真
board-worked = “{ $action }”试 { $count } 次，成功率 { $share }
    .paper = “{ $action }”访问 { $count } 次，成功率 { $share }
    .map = “{ $action }”试 { $count } 次，{ $outcome ->
            [stays] 留在原地
            [returns] 到达起点
           *[works] 成功率
        } { $share }
    .paper-map = “{ $action }”访问 { $count } 次，{ $outcome ->
            [stays] 留在原地
            [returns] 到达起点
           *[works] 成功率
        } { $share }
board-worked-short = { $count } 次中 { $share }
    .paper = { $count } 次访问中 { $share }
board-distances = 尝试 { $count } 次后各自相差多少
    .paper = 访问 { $count } 次后的总变差
board-distances-short = { $count } 次后的误差
    .paper = { $count } 次后的总变差

## On the canvas of the chart

chart-first-episode = 第 { $first } 趟
    .paper = 第 { $first } 回合
chart-average = 每趟期望金币，迄今平均
    .table = 每趟期望奖励，迄今平均
    .paper = 期望奖励，迄今各回合的平均
chart-average-short = 迄今平均金币
    .table = 迄今平均奖励
    .paper = 平均期望奖励
chart-reward = 每趟方案的期望金币
    .table = 每趟方案的期望奖励
    .paper = 每回合策略的期望奖励
chart-reward-short = 期望金币
    .table = 期望奖励
    .paper = 期望奖励
chart-mean = 每趟的期望金币，{ $runs } 次运行的平均值
    .table = 每趟的期望奖励，{ $runs } 次运行的平均值
    .paper = 期望奖励，{ $runs } 次运行的平均值
chart-mean-short = { $runs } 次运行的平均值
chart-averaging = 尚无平均值
chart-regret = 遗憾：比最佳方案少得的金币
    .table = 遗憾：比最佳方案少得的奖励
    .paper = 累积遗憾
chart-regret-short = 遗憾
chart-losing = 亏金币
    .table = 奖励为负
    .paper = 低于零
chart-squeezed = 已压缩
chart-promise = { $name }的承诺
    .paper = { $name } 的下界
chart-promise-short = 承诺
    .paper = 下界
chart-broken = 违背承诺
    .paper = 低于下界
chart-broken-short = 违背
    .paper = 越界
chart-sure = { $share } 把握
    .paper = 概率 { $share }
chart-best-case = 最好情况
    .paper = 上界
chart-score = { $aside }：{ $score }
chart-file = 一次模拟运行，真实情况：{ $truth }

## On the canvas of the learners side by side

card-promise = 承诺 { $lower }
    .paper = 下界 { $lower }
card-worth = 当前金币
    .table = 当前奖励
    .paper = 期望奖励
card-worth-and-falls = 当前金币；{ $share } 掉进陷阱
    .paper = 期望奖励；{ $share } 进入陷阱
    .map = 当前金币；{ $share } 掉进冰洞
    .paper-map = 期望奖励；{ $share } 落入冰洞
card-fears = 第 { $layer } 步：提防 { $names }
    .paper = 第 { $layer } 层：保留 { $names }
card-fears-short = 第 { $layer } 步：剩 { $count }
    .paper = 第 { $layer } 层：剩 { $count }
card-trusts = 第 { $layer } 步：相信 { $prototype }
    .paper = 第 { $layer } 层：采用 { $prototype }
card-no-prototypes = 底色越浓，尝试越多
    .table = 每个概率单独学
    .paper = 底色越浓，访问越多
    .paper-table = 估计每个转移概率
card-no-prototypes-short = 越浓尝试越多
    .table = { "" }
    .paper = 越浓访问越多
    .paper-table = { "" }
card-streams = 趟数更多
    .paper = 概率更高
card-dot = 它在各步（见编号）规划时所依据的假说
    .paper = 它在各层（见编号）采用的原型

## For screen readers

label-world = 世界，含方案与行程。用方向键查看各个状态。
    .paper = MDP，含策略与轨迹。用方向键查看各个状态。
label-board = 每一步的剩余假说。用方向键打开某一步的检验。
    .paper = 每一层的候选原型。用方向键打开某一层的检验。
label-chart = 各学习者方案的价值。左右键切换各趟，上下键选择学习者。
    .paper = 各算法的期望奖励。左右键切换回合，上下键选择算法。
label-learners = 每个学习者的方案、方案的价值，以及它相信什么。左右键切换各趟，上下键选择学习者。
    .paper = 每个算法的策略、期望奖励和原型。左右键切换回合，上下键选择算法。
label-make-true = 将 { $prototype } 设为真
label-make-true-with-chances = 将 { $prototype } 设为真。向上的成功率为 { $up }，向右为 { $right }；可用方向键调整
    .map = 将 { $prototype } 设为真。成功率为 { $up }；可用方向键调整
label-coin = { $state } 处的金币，数值为 { $reward }；可用方向键移动
    .paper = { $state } 处的奖励，数值为 { $reward }；可用方向键移动
label-cost = { $state } 处的代价，数值为 { $reward }；可用方向键移动
label-pit = { $state } 处的陷阱，数值为 { $reward }；可用方向键移动
label-lab = 实验室
label-pictures = 图示
label-playback = 播放控制
label-timeline = 回合
label-menu = 更多控件
label-progress = 正在计算
label-inspected = 正在查看的状态
label-pseudocode = 伪代码
label-scenario-file = 场景文件
label-downloads = 下载本次运行

## The player's controls

player-loading = 正在加载演示…
player-source = 论文导读：
    .paper = 独立制作的论文演示：
player-chosen = 这是选定的示例。
player-averages = 谨慎何时划算
    .paper = 1,000 个实例上的结果
player-reading = 正在读取场景…
player-computing = 正在计算第 { $episode } 趟…
    .paper = 正在计算第 { $episode } 回合…
player-drag = 拖动
bar-play = 播放
bar-pause = 暂停
bar-step = 步进
bar-replay = 重播
bar-replay-tip = 从头再来，运气不变
    .paper = 从头开始，种子不变
bar-averages = 平均值
bar-undo = 撤销
bar-edit-map = 编辑地图
bar-share = 分享
bar-more = 更多
bar-episode = 第 { $episode } 趟
    .paper = 第 { $episode } 回合
bar-dropped = 排除
    .paper = 剔除
worlds-label = 世界
    .paper = 实例
worlds-custom = 自定义
button-close = 关闭
button-dismiss = 知道了
button-default = 播放默认场景

menu-back = 后退
menu-next-event = 下一事件
menu-next-event-tip = 下一次排除或方案变化
    .paper = 下一次剔除或策略变化
menu-new-seed = 换个种子
menu-new-seed-tip = 换一份运气，随机抽取的内容也全部重抽
    .paper = 换一组随机数，随机抽取的内容也全部重抽
menu-watch = 观看
menu-chart = 图表
menu-average = 迄今平均
menu-reward = 逐趟
    .paper = 逐回合
menu-regret = 遗憾：各自的损失
    .paper = 累积遗憾
menu-mean = 多次运行的平均值
menu-speed = 速度
menu-best-case = 同时画出最好情况
    .paper = 同时画出上界
menu-linear = 各趟等距排列
    .paper = 回合轴使用线性刻度
menu-reveal = 揭晓真实情况
menu-occupancy = 显示各趟的去向
    .paper = 显示占用度量
menu-tables = 以表格显示图示
menu-terms = 使用论文术语
menu-add = 添加 { $id }（我们自创，并非出自论文）
    .paper = 添加 { $id }（论文中没有）
menu-fullscreen = 全屏
menu-downloads = 下载与快捷键

section-lessons = 课程
section-lab = 实验室
section-experiment = 实验
section-inside = 逐行查看
section-study = 论文的研究
section-guarantees = 理论保证
section-models = 你自己的模型
section-learner = 你自己的学习者
    .paper = 你自己的算法
section-about = 关于
section-tables = 图示的表格形式
section-inspector = 为什么选这个动作？
inside-title = 逐行看一趟
    .paper = 逐行看一个回合
inside-back = 上一行
inside-next = 下一行
about-paper = 这是对 Shuo Sun、Meng Qi 和 Zuo-Jun Max Shen 一篇论文的独立实现：
about-choices = 我们不是论文作者。论文没有给出代码、δ、T、种子，也没有说明固定间隔假说如何生成，所以这些由我们自行选定；安全抽样派和安全合并派也是我们自创的。
    .paper = 本演示并非论文作者编写。论文没有给出代码、δ、T、种子及固定间隔原型的生成方法，因此由本演示选定。本演示还增加了 safe-ps 和 safe-pooled。
about-how = 工作原理
about-limits = 承诺不包括什么
    .paper = 下界不说明什么
about-glossary = 我们的用词与论文术语对照
    .paper = 论文术语的通俗说法
about-licence = 所有计算都在你的浏览器中完成，不上传任何内容。代码采用 MIT 或 Apache-2.0 许可证。

## What can go wrong for a reader

error-fullscreen = 此浏览器或框架不允许全屏。
error-png = 浏览器未能生成 PNG。
error-run-moved = 运行已继续推进，因此未生成文件。
error-no-policy = 还没有策略：请先播放或步进一个回合。
error-second-file = { $scenario } 需要 { $file }：请同时选择这两个文件。
error-link-newer = 此链接由较新版本的 protomdp 生成（格式 { $theirs }）；当前版本读取的是格式 { $own }。
error-link-kept = 此地址指向的场景太大，无法放进链接，此浏览器中也没有保存它。请打开它的文件。
error-link-incomplete = 此链接已损坏：缺少一部分。
error-link-long = 此链接已损坏：它比 protomdp 能生成的任何链接都长。
error-link-altered = 此链接已损坏：它被截断或改动过。
error-link-field = 此链接已损坏：无法读取其中的“{ $field }”。

## Stepping inside a walk. Each $text is one of the messages under it.

phase-of-episode = 第 { $episode } 趟：{ $text }
    .paper = 第 { $episode } 回合：{ $text }
phase-stopped = 学习已提前停止，因此不做检验。
phase-no-data = 还什么都没尝试过。
    .paper = 尚未访问任何状态–动作对。
phase-most-visited = 每一步都凭尝试最多的动作来判断。第 { $layer } 步是 { $pair }，已尝试 { $count } 次。
    .paper = 每一层在访问最多的状态–动作对上检验。第 { $layer } 层是 { $pair }，已访问 { $count } 次。
phase-likeliest = 所有实际结果都参与权衡。第 { $layer } 步最有可能的是 { $favourite }。
    .paper = 每次转移都计入似然。第 { $layer } 层似然最大的是 { $favourite }。
phase-likeliest-pooled = 所有实际结果都参与权衡。最有可能的是 { $favourite }。
    .paper = 每次转移都计入似然。似然最大的是 { $favourite }。
phase-tally = 沿途可选的 { $count } 个动作中，它已尝试过 { $tried } 个，并分别计数。
    .paper = { $count } 个状态–动作对中，它已访问 { $tried } 个，并分别计数。
phase-untested = 还没有尝试过，所以一个也不排除。
    .paper = 没有数据，因此不剔除任何原型。
phase-all-pass = 一个也没有排除。第 { $layer } 步的剩余假说中，最远的与实际结果相差 { $distance }，而上限是 { $radius }。
    .table = 一个也没有排除。第 { $layer } 步的剩余模型中，最远的与实际结果相差 { $distance }，而上限是 { $radius }。
    .paper = 没有原型被剔除。在第 { $layer } 层，最远的候选原型与经验转移分布相距 { $distance }，而半径为 { $radius }。
phase-tie = 还没有尝试过，各假说不分高下，所以取第一个：{ $picks }。
    .table = 还没有尝试过，各模型不分高下，所以取第一个：{ $picks }。
    .paper = 没有数据时所有原型并列，因此取第一个：{ $picks }。
phase-nearest = 距离最近的是：{ $picks }。
phase-draws = 一个也没有排除。每一步各抽取一个假说，越有可能的越容易抽中。抽中的是：{ $picks }。
    .table = 一个也没有排除。每一步各抽取一个模型，越有可能的越容易抽中。抽中的是：{ $picks }。
    .paper = 没有原型被剔除。每一层从各自的后验中采样一个原型，得到：{ $picks }。
phase-draw = 一个也没有排除。抽中的是：{ $picks }。
    .paper = 没有原型被剔除。采样得到：{ $picks }。
phase-infinite-bonus = 还什么都没尝试过，所以每项加成都是无穷大。
    .paper = 尚未访问任何状态–动作对，因此每项加成都是无穷大。
phase-bonus = { $pair }已尝试 { $count } 次，所以加成是 { $bonus }。未尝试过的动作，加成是无穷大。
    .paper = { $pair }已访问 { $count } 次，因此加成为 { $bonus }。未访问的状态–动作对，加成为无穷大。
phase-back-agreed = 倒推到第 { $layer } 步，各假说在这一步说法一致。
    .table = 倒推到第 { $layer } 步，各模型在这一步说法一致。
    .paper = 逆向归纳到第 { $layer } 层，所有原型在该层一致。
phase-back-replaced = 倒推到第 { $layer } 步，求出一个安全方案，用来替换 { $prototype } 自己的方案。
    .paper = 逆向归纳到第 { $layer } 层，求出一个策略，用来替换 { $prototype } 自身的策略。
phase-back-overruled = 按剩余假说中最坏的倒推到第 { $layer } 步，因为抽中的将被否决。
    .table = 按剩余模型中最坏的倒推到第 { $layer } 步，因为抽中的将被否决。
    .paper = 针对最坏的候选原型逆向归纳到第 { $layer } 层，因为采样结果将被替换。
phase-back-pooled = 假定 { $prototype } 为真，倒推到第 { $layer } 步。
    .paper = 在 { $prototype } 下逆向归纳到第 { $layer } 层。
phase-back-pick = 假定这一步所选的 { $prototype } 为真，倒推到第 { $layer } 步。
    .paper = 在该层所选的 { $prototype } 下逆向归纳到第 { $layer } 层。
phase-back-worst = 按剩余假说中最坏的倒推到第 { $layer } 步。
    .table = 按剩余模型中最坏的倒推到第 { $layer } 步。
    .paper = 针对最坏的候选原型逆向归纳到第 { $layer } 层。
phase-back-picked = 按所选假说倒推到第 { $layer } 步。
    .table = 按所选模型倒推到第 { $layer } 步。
    .paper = 在所选原型下逆向归纳到第 { $layer } 层。
phase-back-bonuses = 算上加成，倒推到第 { $layer } 步。
    .paper = 计入加成，逆向归纳到第 { $layer } 层。
phase-values = 余下行程的价值：{ $values }。
    .paper = 该层的价值：{ $values }。
phase-value = { $state } 处为 { $value }
phase-overruled = 抽中的方案价值可能只有 { $worst }，低于最初承诺 { $floor }，于是改用谨慎方案。
    .paper = 采样策略的最坏情况价值为 { $worst }，低于初始下界 { $floor }，因此改用鲁棒策略。
phase-overruled-pooled = 抽中的方案价值可能只有 { $worst }，低于最初承诺 { $floor }，于是改用守得住承诺的最佳方案。
    .paper = 采样策略的最坏情况价值为 { $worst }，低于初始下界 { $floor }，因此改用保持该下界的策略中最优的一个。
phase-draw-taken = 抽中的方案价值至少有 { $lower }，守得住最初承诺 { $floor }，于是采用。
    .paper = 采样策略的最坏情况价值为 { $lower }，不低于初始下界 { $floor }，因此予以执行。
phase-promised = 方案已定。承诺是 { $lower }；实际价值是 { $earned }，但学习者并不知道。
    .paper = 策略已求出。其下界为 { $lower }；其期望奖励为 { $earned }，算法看不到这个值。
phase-hoped = 方案已定。学习者指望得到 { $hoped }；实际价值是 { $earned }，但它并不知道。
    .paper = 策略已求出。其估计价值为 { $hoped }；其期望奖励为 { $earned }，算法看不到这个值。
phase-move = 执行 { $pair }，到达 { $state }。
phase-slip = { $pair }打滑了，落到 { $state }。
    .paper = { $pair }未成功，到达 { $state }。
phase-forced = { $pair }位于边缘，只能走到 { $state }。
    .table = { $pair }通向{ $state }。
    .map = { $pair }通向{ $state }。
phase-ended = 这一趟已在{ $state }结束，不再发生任何事。
    .paper = { $state }是终止状态，不再发生任何事。
phase-count = 走过的每一步，计数都加 1。{ $pair }现已尝试 { $count } 次。
    .paper = 每次转移都使相应计数加 1。{ $pair }现已访问 { $count } 次。
picks-agreed = 它们一致的说法
picks-same = { $prototype }（各步相同）
    .paper = { $prototype }（各层相同）
picks-by-layer = { $names }（依次对应各步）
    .paper = { $names }（依次对应各层）
picks-favourite = { $prototype }（{ $share }）

## Pseudocode

code-most-visited = 对每一步，找出尝试最多的动作
    .paper = 对每一层，找出访问最多的状态–动作对
code-eliminate = 排除与实际结果相差太远的假说
    .table = 排除与实际结果相差太远的模型
    .paper = 剔除置信半径之外的原型
code-back-up-worst = 按最坏的假说倒推
    .table = 按最坏的模型倒推
    .paper = 针对最坏的候选原型做逆向归纳
code-nearest = 选出最接近实际结果的假说
    .table = 选出最接近实际结果的模型
    .paper = 选出离经验转移分布最近的原型
code-back-up-picks = 假定所选的为真，进行倒推
    .paper = 在所选原型上做逆向归纳
code-all-visited = 对每一步，取所有尝试过的动作
    .paper = 对每一层，取所有已访问的状态–动作对
code-nearest-overall = 选出在这些动作上总体最接近的假说
    .table = 选出在这些动作上总体最接近的模型
    .paper = 选出在这些状态–动作对上总体最近的原型
code-estimate = 用每个动作自己的计数估计其概率
    .paper = 用每个状态–动作对自己的计数估计其转移概率
code-bonus = 加上一项加成，尝试越多加成越小
    .paper = 加上一项随访问次数递减的加成
code-back-up-bonuses = 算上加成，进行倒推
    .paper = 计入加成做逆向归纳
code-weigh-layer = 对每一步，用该步的全部结果权衡各个假说
    .table = 对每一步，用该步的全部结果权衡各个模型
    .paper = 对每一层，计算各原型在该层的似然
code-weigh-pooled = 用所有各步的全部结果权衡各个假说
    .table = 用所有各步的全部结果权衡各个模型
    .paper = 计算各原型在所有层上的似然
code-draw = 排除毫无希望的，再按权重抽取一个
    .paper = 剔除似然过低的原型，再从后验中采样一个
code-back-up-draws = 假定抽中的都为真，进行倒推
    .paper = 在采到的各原型上做逆向归纳
code-back-up-draw = 假定抽中的为真，进行倒推
    .paper = 在采到的原型上做逆向归纳
code-fall-back = 若可能违背最初承诺，就改用谨慎方案
    .paper = 若可能低于初始下界，则改用鲁棒策略
code-fall-back-pooled = 若可能违背最初承诺，就改用不会违背的最佳方案
    .paper = 若可能低于初始下界，则改用不会低于它的策略中最优的一个
code-act = 在每一处定下最佳动作
    .paper = 在每个状态取贪心动作
code-walk = 按方案走一趟
    .paper = 按策略执行一个回合
code-count = 把每一步记入计数
    .paper = 更新计数

## The inspector

inspect-state = { $state }，第 { $layer } 步
    .paper = { $state }，第 { $layer } 层
inspect-last-state = { $state }，终点
    .paper = { $state }，最后一层
inspect-end = 这一趟到此结束，最后这一处可得 { $reward }。
    .paper = 回合到此结束，此处奖励为 { $reward }。
    .map = 步数已用完，不再有收益。
    .paper-map = 步数已用完，不再有奖励。
inspect-ended = 走到这一格就结束，没有可选的动作。
    .paper = 这是终止状态，没有可选的动作。
inspect-unplanned = 这一趟的方案还没有倒推到这一步。
    .paper = 逆向归纳尚未到达这一层。
inspect-hidden = 另有 { $count } 个动作未显示。
inspect-data = 这一趟之前的实际结果
    .paper = 本回合之前的计数
inspect-outcome = { $state }：{ $count }（{ $share }）
inspect-values = 各动作在各假说下的价值（Q）
    .table = 各动作在各模型下的价值（Q）
    .paper = 各动作在各原型下的价值（Q）
inspect-some-values = 各动作的价值（Q），显示 { $count } 个假说中的 { $shown } 个
    .table = 各动作的价值（Q），显示 { $count } 个模型中的 { $shown } 个
    .paper = 各动作的价值（Q），显示 { $count } 个原型中的 { $shown } 个
inspect-used = { $value }（采用）
inspect-worst = { $value }（最坏）
inspect-trusting = 相信 { $prototype }：
    .paper = 在 { $prototype } 下：
inspect-worst-case = 它的最坏情况是 { $prototype }：
inspect-replaced = 抽中的方案可能违背最初承诺。不会违背的最佳方案在这里选“{ $action }”。
    .paper = 采样策略可能低于初始下界。不会低于它的策略中，最优的一个在此选“{ $action }”。
inspect-only-action = “{ $action }”是唯一的动作。
inspect-wins = “{ $action }”以 { $own } 胜过“{ $rival }”的 { $other }。
inspect-ties = “{ $action }”与“{ $rival }”同为 { $own }，并列时取靠前的动作。
inspect-bonuses = 含加成的 Q
inspect-untried = 它还没被尝试过，所以加成是无穷大。
    .paper = 它尚未被访问，因此加成为无穷大。
inspect-shifted = 这个学习者把最小的奖励 { $least } 当作零点。
    .paper = 该算法以最小奖励 { $least } 为零点计量奖励。

## The reader's own learner

yours-name = 你的算法
yours-title = 让你的代码上场
yours-plan = 你的代码给出的方案
    .paper = 你的代码给出的策略
yours-board = 它拿到的假说
    .table = 它拿到的模型
    .paper = 它拿到的原型
yours-tab = 假说
    .table = 模型
    .paper = 原型
yours-chart = 与其他学习者比赛
    .paper = 与其他算法对比
yours-columns = 看不到你的代码如何判断
yours-columns-short = 看不到它的判断
yours-method = 按你的代码行动
yours-summary = { $name }按你的代码行动。
yours-trade-off = 页面看得到它的方案，但看不到理由。
    .paper = 只能观察到它的策略。
yours-start = { $name }从代码给出的第一个方案起步。
    它的运气和其他学习者相同。
    .paper = { $name }从代码给出的第一个策略开始。
        它使用与其他算法相同的随机数。
yours-learning = { $name }会得知每一步，其余由你的代码决定。
    .paper = { $name }观察每次转移，其余由你的代码决定。
story-yours-scored = 每个方案都按它的实际价值计分。
    你的代码只看得到自己走过的路。
    .paper = 每个策略都在真实转移核下评估。
        你的代码只能观察到自己的轨迹。
ending-yours = 你的代码已运行完毕。
    { $earnings }
card-yours = 看不到它的判断
code-yours-knows = 你的代码已看到此前的每一步
    .paper = 你的代码已观察到此前的转移
code-yours-asked = 向它要一个方案
    .paper = 向它要一个策略
code-yours-read = 读取它在每一处的动作
    .paper = 读取它在每个状态的动作
code-yours-scored = 算出该方案的实际价值
    .paper = 在真实转移核下评估该策略
phase-yours-asked = 向你的代码要一个方案。
    .paper = 向你的代码要一个策略。
phase-yours-read = 读取你的代码在第 { $layer } 步的动作。
    .paper = 读取你的代码在第 { $layer } 层的动作。
phase-yours-scored = 方案已定。实际价值是 { $earned }，但你的代码并不知道。
    .paper = 策略已求出。其期望奖励为 { $earned }，你的代码看不到这个值。
inspect-yours = 你的代码在这里选“{ $action }”。页面看不到原因。

## Choosing a world

worlds-title = 选择一个世界
    .paper = 选择一个实例
worlds-examples = 挑选的例子
worlds-maps = 地图
worlds-papers = 论文中的
worlds-credits = 其假说和步数是为教学而挑选的。悬崖出自 Sutton 与 Barto，冰湖出自 Gymnasium，4×3 世界出自 Russell 与 Norvig。
    .paper = 其原型和步数是为教学而挑选的。悬崖出自 Sutton 与 Barto，冰湖出自 Gymnasium，4×3 世界出自 Russell 与 Norvig。
worlds-draw = 自己画一张
preset-shortcut = 捷径
preset-cliff = 悬崖行走
preset-frozen-lake = FrozenLake
preset-four-by-three = 4×3 世界
credit-cliff = 选定的示例，出自 Sutton 与 Barto。
credit-frozen-lake = 选定的示例，出自 Gymnasium。
credit-four-by-three = 选定的示例，出自 Russell 与 Norvig。

## Maps

name-down = 向下
name-left = 向左
map-tile = { $row }行{ $column }列
map-works = 成功率
map-cliff = 悬崖：{ $reward }，回到起点
map-hole = 冰洞：到此结束
    .paper = 冰洞：终止状态
map-wall = 墙
map-falls = 掉落
map-shortest = 近路
map-moves-left = 还剩 { $count } 步
board-ended = 无从检验：这一趟已结束
    .paper = 受检的状态是终止状态
map-detour = { $name }绕了远路。
    每一格都按最坏的假说算，打滑会让近路并不更好。
    .paper = { $name } 的策略绕了远路。
        在最坏的原型下，最短路线并不更好。
map-stays = { $name }留在起点。
    每一格都按最坏的假说算，出发并不比这更好。
    .paper = { $name } 的策略留在起点。
        在最坏的原型下，离开并不更好。
map-drifts = { $name }不往目标走。
    每一格都按最坏的假说算，奔向目标并不更好。
    .paper = { $name } 的策略不往目标走。
        在最坏的原型下，奔向目标并不更好。
map-no-nearer = { $name }仍不出发。
    .paper = 策略仍然避开目标。
map-sets-out = 现在{ $name }出发了。
    .paper = 策略现在奔向目标。
map-short-way = 现在{ $name }走近路了。
    .paper = 策略现在走最短路线。
map-still-idle = { $name }仍担心后面几步。
    那时能到的格子更多，误差范围太宽，排除不了假说。
    .paper = 最后几层保留了全部原型。
        这些层的状态更多，区间也更宽。
map-untested = 最后几步排除不了假说。
    那几步试得最多的格子是终点，没有什么可检验。
    .paper = 最后几层保留了全部原型。
        其访问最多的状态是终止状态，无从检验。
map-never-left = { $name }从未离开起点。
    每一格都按最坏的假说算，出发从未显得更好。
    { $earnings }
    .paper = { $name } 从未离开起点。
        在其最坏情况下，离开从未更好。
        { $earnings }
map-ends-idle = { $name }仍不往目标走。
    每一格都按最坏的假说算，奔向目标并不显得更好。
    { $earnings }
    .paper = { $name } 最后的策略避开目标。
        在其最坏情况下，奔向目标并不更好。
        { $earnings }
map-too-far = 到不了目标。
    它在 { $needed } 步之外，而一趟只有 { $count } 步。
    .paper = 到不了目标。
        它在 { $needed } 步之外，而一个回合只有 { $count } 步。
map-no-goal = 没有通向目标的路。
    每一趟只是尽量多得。
    .paper = 没有通向目标的路线。
        每个回合只是尽量多得奖励。
map-inspect = 第 { $row } 行第 { $column } 列，还剩 { $count } 步
map-slider = 剩余步数
map-aim-is-fixed = 不论还剩几步，这里的方向都一样。
    .paper = 不论还剩几步，这里的动作都一样。
map-aims-vary = 这里的方向取决于剩余步数：{ $aims }。
    .paper = 这里的动作取决于剩余步数：{ $aims }。
map-aim-while = 剩 { $left } 步时“{ $action }”

## The map's editor

paint-title = 选一支画笔来画
paint-brush = 画笔
paint-ice = 冰面
paint-wall = 墙
paint-hole = 冰洞
paint-cliff = 悬崖
paint-goal = 目标
paint-start = 起点
paint-label = 地图。方向键移动，回车键绘制。也可以直接输入标记，或粘贴整张地图。
paint-cursor = 第 { $row } 行第 { $column } 列：{ $name }
paint-keeps-start = 地图必须有起点。要移动它，请在别处画“起点”。
paint-rewards = 落到各处得到的金币
    .paper = 落到各处的奖励
paint-as-ice = 同冰面
paint-theories = 假说：成功率（%）
    .paper = 原型：成功概率（%）
paint-add = 添加一个假说
    .paper = 添加一个原型
paint-remove = 删除最后一个假说
    .paper = 删除最后一个原型
paint-truth = 真实
paint-drawn = 随机
paint-size = 大小
paint-rows = 行数
paint-columns = 列数
paint-moves = 步数
paint-text = 或粘贴一张地图
paint-use-text = 使用这段文本

## Downloads and keys

download-heading = 下载
download-grid = 方案（{ $format }）
    .paper = 策略（{ $format }）
download-prototypes = 假说（{ $format }）
    .table = 模型（{ $format }）
    .paper = 原型（{ $format }）
download-curves = 曲线（{ $format }）
download-learners = 并排比较（{ $format }）
download-picture = 图 { $number }（{ $format }）
download-video = 视频（MP4）
download-recording = 正在录制
download-cancel = 取消
download-sandboxed = 如果没有保存任何文件，说明此框架的沙箱缺少“allow-downloads”。
download-no-encoder = 此浏览器在这里无法编码 H.264 视频。请在 https 页面或本地文件中使用较新的 Chrome、Edge 或 Safari。
picture-file = { $heading }，第 { $episode } 趟
    .paper = { $heading }，第 { $episode } 回合
download-policy = 策略（CSV）
download-scenario = 场景
keys-heading = 键盘
keys-space = 空格
keys-play = 播放或暂停
keys-step = 步进：一趟，或一趟中的一行
    .paper = 步进：一个回合，或回合中的一行
keys-back = 后退
keys-event = 下一事件：排除或新方案
    .paper = 下一事件：剔除或新策略
keys-start = 跳到开头
keys-end = 跳到结尾
keys-faster = 加快
keys-slower = 减慢
keys-watch = 观看下一个学习者
    .paper = 观看下一个算法
keys-reveal = 揭晓或隐藏真实情况
keys-measure = 切换图表的指标
keys-inspect = 查看状态，再用方向键移动
keys-close = 关闭查看面板
keys-inside = 逐行查看一个回合
keys-undo = 撤销对场景的更改
keys-list = 显示本列表

## Share

share-link = 链接
share-link-hint = 打开后与你当前的设置一致。
share-new-game-hint = 每位读者打开的都是一局新游戏。
share-link-copy = 复制链接
share-element = 元素
share-element-hint = 两行代码，可放入任何网页。
share-element-copy = 复制元素
share-iframe = Iframe
share-iframe-hint = 适用于不允许脚本的网页。请把主题设得与网页一致。
share-iframe-copy = 复制 iframe
share-iframe-title = 来自 protomdp 的插图
share-copied = 已复制。
share-copy-by-hand = 浏览器不允许复制。内容已选中，请手动复制。
share-not-hosted = 如需嵌入，请在已部署到网站的副本中打开。
share-no-pages = 此副本没有可链接的页面。其作者可用“home”指定页面。
share-too-large = 此场景太大，无法放进链接。请保存为文件（其中含有数据），再分享该文件。
share-page = 单个 HTML 文件
share-page-hint = 可在本地直接打开。
share-page-save = 保存 HTML
share-talk = 用于演讲
share-file = 场景文件
share-save = 保存文件
share-open = 打开文件

## What the article's figures share

figure-enlarge = 放大
figure-shrink = 缩小
figure-as-table = 图示的表格形式
figure-chapter = 阅读本章
figure-truth = 真实情况
figure-a = A
    .paper = P₁
figure-b = B
    .paper = P₂
figure-c = C
    .paper = P₃
figure-d = D
    .paper = P₄
figure-start = 起点
figure-finish = 终点
figure-action = “{ $action }”
figure-works = “{ $action }”成功
figure-in-percent = (%)
figure-true = { $prototype } 为真
figure-how-often = 成功率
    .paper = 成功概率
figure-worked = { $tried } 次成功 { $worked } 次
    .paper = { $tried } 次中成功 { $worked } 次
figure-never-tried = 从未尝试
figure-never-tried-here = 从未在此格尝试
    .paper = 从未在此状态尝试
figure-not-tested = 尝试 { $count } 次，未检验
figure-episode = 第 { $episode } 趟
    .paper = 第 { $episode } 回合
figure-mean = 平均价值
    .paper = 平均期望奖励
figure-best = 最佳可达 { $worth }
    .paper = 最优值 { $worth }
figure-fate = 去留
    .paper = 现状
figure-standing = 保留
    .paper = 候选
figure-out-after = { $count } 次后排除
    .paper = { $count } 次后剔除

## Try it yourself

game-title = 四个假说中有一个为真。是哪个？
    .paper = 四个原型中有一个为真。是哪个？
game-steer = 1. 朝金币走
    .paper = 1. 朝奖励走
game-steer-label = 网格。用上、右方向键控制行走。
game-up = ↑ 向上
game-right = → 向右
game-weigh = 2. 权衡你的证据
game-weigh-label = 你每一步的实际成功率，与各假说的说法对照
    .paper = 你的动作的成功频率，与各原型的概率对照
game-bet = 押注
game-bet-on = 押注 { $prototype }
game-beat = 3. 战胜学习者
    .paper = 3. 与算法比较
game-beat-label = 你的金币，以及同样运气下各学习者的金币
    .paper = 你的总奖励，以及同一组随机数下各算法的总奖励
game-new = 新游戏
game-first-move = 该你走了。
    选择向上或向右，看看能否成功：押中真实的假说赢 { $stake } 枚金币，押错则输掉同样多。
    .paper = 该你走了。
        选择向上或向右，观察是否成功：押中真实原型赢得 { $stake }，押错则输掉同样多。
game-next-walk = 第 { $episode } 趟。
    继续检验，或押注一个假说：它的最佳方案会替你走完{ $count ->
        [1] 最后一趟
       *[other] 剩下的 { $count } 趟
    }。
    .paper = 第 { $episode } 回合。
        继续检验，或押注一个原型：其最优策略会替你执行{ $count ->
            [1] 最后一个回合
           *[other] 剩下的 { $count } 个回合
        }。
game-last-walk = 最后一趟走完了。
    现在押注一个假说吧。
    .paper = 最后一个回合结束了。
        现在请押注一个原型。
game-worked = 成功了。
game-slipped = 你打滑了！
game-so-far = 目前“{ $action }”试了 { $tried } 次，成功 { $worked } 次；这一趟已得 { $count } 枚金币。
    .paper = 目前“{ $action }”在 { $tried } 次中成功 { $worked } 次；本回合的奖励为 { $count }。
game-won = 没错，就是 { $truth }。
    你赢了 { $stake } 枚金币。
    .paper = 没错，就是 { $truth }。
        你赢得 { $stake }。
game-lost = 答案是 { $truth }，不是 { $prototype }。
    你输了 { $stake } 枚金币。
    .paper = 答案是 { $truth }，不是 { $prototype }。
        你输掉 { $stake }。
game-lost-more = 答案是 { $truth }，不是 { $prototype }。
    你输了 { $stake } 枚金币，它的方案又让你损失了 { $cost } 枚。
    .paper = 答案是 { $truth }，不是 { $prototype }。
        你输掉 { $stake }，其策略又使你损失 { $cost }。
game-result = 按你的证据，{ $prototype } 为真的概率是 { $share }。
    你得到 { $count } 枚金币，战胜了 4 个学习者中的 { $beaten } 个。
    .paper = 按你的数据，{ $prototype } 的后验概率为 { $share }。
        你的总奖励为 { $count }，高于 4 个算法中的 { $beaten } 个。
game-table = 已走 { $count } 趟；你在 { $state }
    .paper = 已进行 { $count } 个回合；你在 { $state }
game-column-who = 对象
game-column-so-far = 目前
game-you = 你
game-coins = { $count } 枚金币
    .paper = { $count }
game-scores = { $done } 趟后的金币（共 { $count } 趟）
    .paper = { $done } 回合后的奖励（共 { $count } 回合）
game-stake = 你的得分含押注的 { $winnings }

## No plan is best

plans-title = 方案价值多少，取决于假说
    .paper = 策略的期望奖励取决于原型
plans-grid = 点选格子，转动箭头
    .paper = 点选状态，更改动作
plans-grid-label = 方案。用方向键选择格子，按回车键转动其箭头。
    .paper = 策略。用方向键选择状态，按回车键更改其动作。
plans-worths = 平均每趟的金币
    .paper = 每回合的期望奖励
plans-worths-label = 各方案在各假说下的价值
    .paper = 各策略在各原型下的期望奖励
plans-show = 显示
plans-away = 故意走偏
plans-straight = 直奔目标
plans-up = 一直向上
plans-for-a = 最适合 A
    .paper = P₁ 下最优
plans-for-d = 最适合 D
    .paper = P₄ 下最优
plans-robust = 谨慎方案
    .paper = 鲁棒策略
plans-own = 你的方案
    .paper = 你的策略
plans-hedge = 最佳折中
plans-sentence = { $plan }：最坏时为 { $worst }。
    若 { $luckiest } 为真，每趟价值 { $best } 枚金币；若 { $harshest } 为真，则是 { $worst } 枚。
    .paper = { $plan }：最坏时为 { $worst }。
        其期望奖励在 { $luckiest } 下为 { $best }，在 { $harshest } 下为 { $worst }。
plans-recalled = 你上次留下的方案：最坏时为 { $worst }。
    点选格子，转动箭头。
    .paper = 你上次留下的策略：最坏时为 { $worst }。
        点选状态，更改动作。
plans-cursor = 它选的方向是 { $pair }。
    .paper = 它选的动作是 { $pair }。
plans-table = 各方案在各假说下的价值
    .paper = 各策略在各原型下的期望奖励

## The promise

promise-title = 假想有个对手，再做规划
    .paper = 鲁棒逆向归纳
promise-grid = 平均而言稳拿的金币
    .paper = 各状态的最坏情况价值
promise-grid-label = 每个格子的价值和对手所选的假说。用方向键选择格子。
    .paper = 每个状态的价值和对手所选的原型。用方向键选择状态。
promise-choice = 框出的格子里怎么选
    .paper = 框出的状态下的选择
promise-choice-label = 各方向在各假说下的价值
    .paper = 各动作在各原型下的价值
promise-sweep = 从终点倒推
    .paper = 从最后一层逆向归纳
promise-left = 剩余假说
    .paper = 候选原型
promise-at-start = 承诺是每趟 { $worth } 枚金币。
    .paper = 下界为每回合 { $worth }。
promise-at-tile = 这个格子的价值是 { $worth }。
    .paper = 该状态的价值为 { $worth }。
promise-own-coins = 这是它自己的金币，再往后就没有了。
    .paper = 这是它自身的奖励，此后没有奖励。
promise-own-pit = 这里是陷阱，再往后没有金币。
    .paper = 这里是陷阱，此后没有奖励。
promise-no-coins = 从这里到终点没有金币。
    .paper = 从这里到最后一层没有奖励。
promise-no-reply = 对手怎么选都一样，所以选“{ $action }”。
    .paper = 对手的选择不影响结果，因此选“{ $action }”。
promise-reply = 选“{ $action }”，对手的最佳应对是 { $prototype }。
    .paper = 选“{ $action }”，最坏的原型是 { $prototype }。
promise-other-aim = 选“{ $action }”，对手能把你压到 { $worth }。
    .paper = 选“{ $action }”，最坏情况价值为 { $worth }。
promise-other-aim-ties = 选“{ $action }”，对手同样能把你压到 { $worth }。
    .paper = 选“{ $action }”，最坏情况价值同样为 { $worth }。
promise-table = 从终点倒推
    .paper = 从最后一层起逆向排列
promise-column-tile = 格子
    .paper = 状态
promise-column-aim = 方向
    .paper = 动作
promise-column-adversary = 对手所选假说
    .paper = 最坏的原型
promise-any = 任意
promise-row = 选“{ $action }”
promise-adversary-picks = 对手选每行中最小的。
promise-you-pick = 你选最小值最大的那一行。

## Ruling out

ruling-title = 假说一旦落在误差带之外，就被排除
    .paper = 原型一旦落在区间之外，即被剔除
ruling-heading = 蓝线是尝试成功的比例，周围是它的误差带
    .paper = 蓝线是经验概率，周围是其置信区间
ruling-label = “向上”的成功率及其误差范围，随尝试次数的变化
    .paper = “向上”的成功频率及其置信区间，随访问次数的变化
ruling-tries = 尝试次数
    .paper = 访问次数
ruling-width = 误差带宽度
    .paper = 区间宽度
ruling-standing = 剩余假说：{ $names }。
    .paper = 候选原型：{ $names }。
ruling-truth-out = 第 { $tried } 次尝试排除了真实的假说 { $truth }，所以承诺失效。
    剩余假说：{ $names }。
    .paper = 第 { $tried } 次访问剔除了真实原型 { $truth }，因此下界不再适用。
        候选原型：{ $names }。
ruling-spared = { $names } 还留着，只因为名单从不清空。
    第 { $tried } 次尝试时，它已落在误差带之外。
    .paper = { $names } 得以保留，只因为集合从不清空。
        第 { $tried } 次访问时，它已落在区间之外。
ruling-band = “向上”试了 { $tried } 次，成功 { $worked } 次（{ $share }），误差带为 { $least } 至 { $most }。
    .paper = “向上”在 { $tried } 次中成功 { $worked } 次（{ $share }），区间为 { $least } 至 { $most }。
ruling-whole-band = “向上”试了 { $tried } 次，成功 { $worked } 次（{ $share }）；尝试太少，误差带还什么都排除不了。
    .paper = “向上”在 { $tried } 次中成功 { $worked } 次（{ $share }）；访问太少，区间仍包含所有取值。
ruling-risk = 用这个宽度，{ $count } 次运行中有 { $lost } 次会排除真实的假说。
    .paper = 在此宽度下，{ $count } 次运行中有 { $lost } 次剔除了真实原型。
ruling-margin = 误差范围
    .paper = 半宽
ruling-table = 各假说的现状
    .paper = 各原型的现状
ruling-column-says = 它认为的“向上”成功率
    .paper = “向上”的成功概率
ruling-kept = 仅剩它，故保留
ruling-axis = 尝试
    .paper = 访问
ruling-scale = “向上”的成功率
    .paper = “向上”的成功频率
ruling-scale-short = 向上成功率
    .paper = 向上成功频率
ruling-says = { $prototype } 认为 { $chance }
    .paper = { $prototype }：{ $chance }

## The algorithm

algorithm-title = 逐行看 RPO-AAS 的一趟
    .paper = 逐行看 RPO-AAS 的一个回合
algorithm-grid = 第 3 行填入方案和 V
    .paper = 第 3 行填入策略和 V
algorithm-grid-label = 网格。用左右方向键逐行步进。
algorithm-board = 每一步的名单
    .paper = 每一层的候选原型
algorithm-board-label = 每一步的剩余假说
    .paper = 每一层的剩余原型
algorithm-line = 第 { $line } 行。

## The race, and Doing better

race-title = 每次运行中，各学习者方案的价值
    .paper = 每次运行中，各算法的期望奖励
race-better-title = 同样的最初承诺，三种代价
    .paper = 初始下界相同的三个算法
race-label = { $name }：每一趟方案的价值
    .paper = { $name }：每个回合的期望奖励
race-example = 例子
race-runs = 运行次数
race-mixed = 混合
race-truth = { $prototype } 为真。
race-mixed-truth = D 和 A 一步一换，轮流为真。
    .paper = P₄ 和 P₁ 逐层交替。
race-no-runs = 还没有运行过。
race-kept = 在 { $count } 次运行中，{ $names }始终{ $line ->
        [losing] 避开了亏本方案
       *[floor] 守住了最初承诺
    }。
    .paper = 在 { $count } 次运行中，{ $names } 从未低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
race-none-kept = 在 { $count } 次运行中，没有学习者能始终{ $line ->
        [losing] 避开亏本方案
       *[floor] 守住最初承诺
    }。
    .paper = 在 { $count } 次运行中，每个算法都曾低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }。
race-best = { $name }损失的金币最少。
    .paper = { $name } 的遗憾最小。
race-best-but-short = { $name }损失的金币最少，但有 { $count } 次运行结束时，与最佳的差距仍超过 { $share }。
    .paper = { $name } 的遗憾最小，有 { $count } 次运行结束时与最优值的差距超过 { $share }。
race-short = { $name }有 { $count } 次运行结束时，与最佳的差距仍超过 { $share }。
    .paper = { $name } 有 { $count } 次运行结束时与最优值的差距超过 { $share }。
race-table = 最后一趟之后
    .paper = 最后一个回合之后
race-column-breaches = { $line ->
        [losing] 用过亏本方案
       *[floor] 低于最初承诺
    }的运行数
    .paper = 低于{ $line ->
            [losing] 零
           *[floor] 初始下界
        }的运行数
race-column-lost = 损失的金币
    .paper = 遗憾
race-column-wrong = 仍未选对的运行数
    .paper = 与最优值差距超过 1% 的运行数
race-column-far = 差距很大的运行数
    .paper = 与最优值差距超过 10% 的运行数
race-floor = 最初承诺 { $worth }
    .paper = 初始下界 { $worth }
race-losing = 亏本方案
    .paper = 低于零
race-lost = 损失 { $count } 金币
    .paper = 遗憾 { $count }
race-breaches = { $count } 次运行{ $line ->
        [losing] 用过亏本方案
       *[floor] 违背最初承诺
    }
    .paper = { $count } 次运行低于{ $line ->
            [losing] 零
           *[floor] 下界
        }
race-breaches-short = { $count } 次{ $line ->
        [losing] 低于 0
       *[floor] 低于此线
    }

## When caution pays

payoff-title = 一千个世界里，谨慎的好处与代价
    .paper = 一千个实例中的最差策略与总奖励
payoff-dots = 每个点是一个世界，点选一个
    .paper = 每个点是一个实例，点选一个
payoff-dots-label = 各个世界，按谨慎的好处与代价排布。用方向键选择。
    .paper = 各个实例，按最差策略之差与总奖励之差排布。用方向键选择。
payoff-run = 圈出的世界，逐趟来看
    .paper = 圈出的实例，逐回合来看
payoff-run-label = 所选世界中两个学习者方案的价值
    .paper = 所选实例中两个算法的期望奖励
payoff-against = 对比
payoff-prototypes = 假说
    .paper = 原型
payoff-all = 全部
payoff-fixed-gap-4 = 固定间隔 4 个
payoff-fixed-gap-10 = 固定间隔 10 个
payoff-random-4 = 随机 4 个
payoff-random-10 = 随机 10 个
payoff-sentence = { $count } 个世界里，{ $name }最差方案更好的占 { $safer }，所得更少的占 { $poorer }。
    { $rival }曾低于最初承诺的占 { $dips }，{ $name }则为 { $own }。
    .paper = { $count } 个实例里，{ $name } 最差策略的期望奖励更高的占 { $safer }，总奖励更低的占 { $poorer }。
        { $rival } 曾低于初始下界的占 { $dips }，{ $name } 为 { $own }。
payoff-ringed = 圈出的世界：{ $setting }，第 { $run } 次运行。最初承诺是 { $floor }，最佳方案的价值是 { $optimal }。
    .paper = 圈出的实例：{ $setting }，第 { $run } 次运行。初始下界为 { $floor }，最优值为 { $optimal }。
payoff-outcome = { $name }的最差方案价值 { $worst }，总所得是 { $total }。
    .paper = { $name } 最差策略的期望奖励为 { $worst }，总奖励为 { $total }。
payoff-table = { $name }对比{ $rival }
    .paper = { $name } 对比 { $rival }
column-setting = 设置
payoff-column-safer = 更安全
    .paper = 最差策略更高
payoff-column-poorer = 所得更少
    .paper = 总奖励更低
payoff-column-dipped = 竞争者低于最初承诺
    .paper = 基线低于初始下界
payoff-bought = ↑ 好处：{ $name }的最差方案减去竞争者的
    .paper = ↑ { $name } 的最差策略减去基线的
payoff-bought-short = ↑ 好处：最差方案更好
    .paper = ↑ 最差策略更高
payoff-cost = 代价：竞争者的金币总数减去{ $name }的 →
    .paper = 基线的总奖励减去 { $name } 的 →
payoff-cost-short = 代价：金币总数 →
    .paper = 总奖励更低 →
payoff-dipped = { $rival }低于最初承诺
    .paper = { $rival } 低于初始下界
payoff-free = { $share } 更安全，无代价
    .paper = { $share } 最差策略更高
payoff-free-short = { $share } 无代价
    .paper = { $share } 最差更高
payoff-priced = { $share } 更安全，有代价
    .paper = { $share } 最差更高，总奖励更低
payoff-priced-short = { $share } 有代价
    .paper = { $share } 兼有
payoff-neither = { $share } 没更安全，也没少得
    .paper = { $share } 皆无
payoff-neither-short = { $share } 皆无
payoff-poorer = { $share } 没更安全，还少得
    .paper = { $share } 总奖励更低
payoff-poorer-short = { $share } 只是少得
    .paper = { $share } 总奖励更低
payoff-floor = 最初承诺
    .paper = 初始下界
payoff-run-name = { $setting }，第 { $run } 次运行
payoff-worst = 最差方案
    .paper = 最差策略
payoff-total = 金币总数
    .paper = 总奖励

## Where caution stalls. X is true, and Y is the other theory.

stall-title = 两个对“向上”说法一致的假说
    .paper = 两个在“向上”上一致的原型
stall-plan = 谨慎方案
    .paper = 鲁棒策略
stall-plan-label = 最后一趟之后的方案
    .paper = 最后一个回合之后的策略
stall-evidence = 它在阴影那一步的证据
    .paper = 它在阴影层的数据
stall-evidence-label = 某一步各方向的成功率，以及哪几步已排除 Y
    .paper = 某一层各动作的成功频率，以及哪几层已剔除 P₂
stall-chart = 每趟的金币
    .paper = 期望奖励
stall-chart-label = 每一趟方案的价值及其承诺
    .paper = 每个回合策略的期望奖励及其下界
stall-right = Y 认为的“向右”成功率
    .paper = P₂ 下“向右”的成功概率
stall-walks = 趟数
    .paper = 回合数
stall-none = 没有卡住。
    它的方案就是最佳方案。
    .paper = 其策略是最优的。
stall-first = 最初的方案。
    .paper = 初始策略。
stall-untried = 卡住了。
    它从未尝试“向右”，而只有这个方向能区分 X 和 Y。
    .paper = P₂ 仍是候选。
        策略从未选过“向右”，而只有这个动作能区分它与 P₁。
stall-learning = 还在学习。
    第 { $layer } 步检验的是“向右”，而 Y 还在误差带之内。
    .paper = P₂ 仍在接受检验。
        第 { $layer } 层检验的是“向右”，其区间仍包含 P₂。
stall-untested = 卡住了。
    它确实会尝试“向右”，但每一步各有一份名单，而第 { $layer } 步只检验尝试最多的方向“向上”。
    .paper = P₂ 仍是候选。
        策略确实会选“向右”，但每一层各有一个集合，而第 { $layer } 层只检验访问最多的动作“向上”。
stall-worth = { $count } 趟之后，方案的价值是 { $worth }，而最佳可达 { $optimal }。
    .paper = { $count } 个回合之后，其期望奖励为 { $worth }，最优值为 { $optimal }。
stall-table = 目前的运行情况
stall-column-what = 项目
stall-column-outcome = 结果
stall-feared = 哪几步仍要提防 Y
    .paper = P₂ 仍是候选的层
stall-from = 从第 { $episode } 趟起
    .paper = 从第 { $episode } 回合起
stall-stretch = 价值 { $worth }，承诺 { $lower }
    .paper = 期望奖励 { $worth }，下界 { $lower }
stall-tests = 检验
stall-fears = 提防
    .paper = 保留
stall-first-plan = 最初的方案 { $worth }
    .paper = 初始策略 { $worth }

## The paper's study

overview-title = 重跑论文的 13 条论断和四幅图
overview-label = { $setting }：平均价值
    .paper = { $setting }：平均期望奖励
overview-sentence = 每条线是一个学习者方案的价值，取 { $count } 次运行的平均。
    .paper = 每条线是一个算法的期望奖励，取 { $count } 次运行的平均。
overview-table = 最初与最终方案的平均价值
    .paper = 初始与最终策略的平均期望奖励
overview-quantity = 每趟的金币
    .paper = 期望奖励
overview-best = 最佳方案
    .paper = 最优值
overview-rerun = 在你的浏览器中重跑
overview-back = 返回已确定的结果

verdict-tally = { $count } 条{ $verdict ->
        [holds] 成立
        [in-part] 部分成立
        [depends] 视解读而定
       *[fails] 不成立
    }
verdict-mark = 论断 { $number }：{ $verdict ->
        [holds] 成立
        [in-part] 部分成立
        [depends] 视解读而定
       *[fails] 不成立
    }
verdict-of-this = 这条论断{ $verdict ->
        [holds] 成立
        [in-part] 部分成立
        [depends] 视解读而定
       *[fails] 不成立
    }。
verdict-changed = 在这里，论断 { $number } { $verdict ->
        [holds] 成立
        [in-part] 部分成立
        [depends] 视解读而定
       *[fails] 不成立
    }。
verdict-agrees = 本次结果与 { $count } 项判定中的 { $agreed } 项一致。
verdict-too-few = 运行次数太少，另有 { $count } 条无法判定。
verdict-claim = { $claim }。

claim-1 = 有 4 个固定间隔假说时，使用假说的三个学习者都比自学派学得快
    .paper = 有 4 个固定间隔原型时，使用原型的三个算法都比 UCBVI 学得快
claim-1-why = 部分取决于如何对各次运行取平均，以及多接近才算够。
claim-2 = 有 4 个固定间隔假说时，贪心派二号最先收敛
    .paper = 有 4 个固定间隔原型时，NRPO-NPC2 最先收敛
claim-2-why = 差距很小。
claim-3 = 有 10 个固定间隔假说时，贪心派和谨慎派的所得多于贪心派二号和自学派
    .paper = 有 10 个固定间隔原型时，NRPO-NPC 和 RPO-AAS 获得的奖励多于 NRPO-NPC2 和 UCBVI
claim-3-why = 部分取决于如何对各次运行取平均，以及比较哪一段。
claim-4 = 有 4 个或 10 个固定间隔假说时，谨慎派起步最好
    .paper = 有 4 个或 10 个固定间隔原型时，RPO-AAS 的初期表现最好
claim-4-why = 部分取决于如何对各次运行取平均，以及比较哪一段。
claim-5 = 有 4 个随机假说时，贪心派二号始终达不到最佳方案
    .paper = 有 4 个随机原型时，NRPO-NPC2 始终达不到最优策略
claim-5-why = 这取决于如何对各次运行取平均，以及多接近才算够。
claim-6 = 有 4 个随机假说时，谨慎派在前 2,000 趟的所得多于自学派和贪心派
    .paper = 有 4 个随机原型时，RPO-AAS 在前 2,000 个回合获得的奖励多于 UCBVI 和 NRPO-NPC
claim-6-why = 平均来看不成立，单独来看在多数世界中也不成立。
    .paper = 平均来看不成立，单独来看在多数实例上也不成立。
claim-7 = 有 4 个随机假说时，谨慎派的波动小于贪心派和自学派
    .paper = 有 4 个随机原型时，RPO-AAS 的波动小于 NRPO-NPC 和 UCBVI
claim-7-why = 在我们试过的每种解读下都成立。
    .paper = 在试过的每种解读下都成立。
claim-8 = 有 4 个随机假说时，贪心派起步好于自学派，但方差更大，收敛更晚
    .paper = 有 4 个随机原型时，NRPO-NPC 的初期表现好于 UCBVI，但方差更大，收敛更晚
claim-8-why = 部分取决于如何对各次运行取平均。
claim-9 = 有 10 个随机假说时，使用假说的三个学习者在前 400 趟的所得都多于自学派
    .paper = 有 10 个随机原型时，使用原型的三个算法在前 400 个回合获得的奖励都多于 UCBVI
claim-9-why = 只有这一点成立：贪心派二号的所得多于自学派。
    .paper = 只有这一点成立：NRPO-NPC2 获得的奖励多于 UCBVI。
claim-10 = 有 10 个随机假说时，谨慎派的方差最小
    .paper = 有 10 个随机原型时，RPO-AAS 的方差最小
claim-10-why = 这取决于如何对各次运行取平均，以及“方差”指什么。
claim-11 = 有 10 个随机假说时，自学派常比谨慎派和贪心派先收敛，并在 2,000 趟之后领先
    .paper = 有 10 个随机原型时，UCBVI 常比 RPO-AAS 和 NRPO-NPC 先收敛，并在 2,000 个回合之后领先
claim-11-why = 在我们试过的每种解读下都成立。
    .paper = 在试过的每种解读下都成立。
claim-12 = 随机假说有 10 个时，帮助不如有 4 个时大
    .paper = 随机原型有 10 个时，帮助不如有 4 个时大
claim-12-why = 在我们试过的每种解读下都成立。
    .paper = 在试过的每种解读下都成立。
claim-13 = 即使有 10 个随机假说，谨慎派依然稳健
    .paper = 即使有 10 个随机原型，RPO-AAS 依然保持鲁棒
claim-13-why = 在我们试过的每种解读下都成立。
    .paper = 在试过的每种解读下都成立。

## A rerun of the study

study-width = 误差带宽度（%）
    .paper = 置信半径（%）
study-slider = { $label }，滑块
study-narrow = 低于 100% 时，谨慎派的承诺不再适用。
    .paper = 低于 100% 时，RPO-AAS 的下界不再适用。
study-runs = 每种设置的运行次数
study-papers-runs = { $count }，与论文相同
study-settling-runs = { $count }，足以确定结果
study-show = 显示
study-plot-shortfall = 差距
study-plot-reward = 论文的画法
study-plot-regret = 遗憾
study-plot-downside = 低于最初承诺
    .paper = 低于初始下界
study-progress = 已完成的运行
study-count = 已运行 { $done } 次，共 { $count } 次
study-finished = 已完成，共运行 { $count } 次。
study-stopped = 已停止，共运行 { $count } 次。
study-label = { $setting }：各学习者的平均值。用左右键读取数值。
    .paper = { $setting }：各算法的平均值。用左右键读取数值。
study-play = 按遗憾选播{ $name }的一次运行：
    .paper = 按遗憾选播 { $name } 的一次运行：
study-play-label = 播放一次运行：{ $setting }
study-rank = { $rank ->
        [best] 最好
        [median] 中位
       *[worst] 最差
    }
study-rank-with-regret = { $rank ->
        [best] 最好
        [median] 中位
       *[worst] 最差
    }：{ $regret }
study-picked = 你所选的运行
study-shortfall = 与最优值的差距（越低越好）
study-reward = 方案的价值
    .paper = 期望奖励
study-regret = 遗憾：迄今损失的奖励
study-downside = 低于最初承诺的运行占比
    .paper = 低于初始下界的运行占比
study-optimal = 最优值
study-own-scenario = 你自己的场景
study-means = 曲线：{ $count } 次运行的平均值。
study-shares = 曲线：在 { $count } 次运行中的占比。
study-confidence = 色带：95% 置信区间。
study-spread = 色带：{ $name }的 { $count } 次运行中居中的 50% 和 80%，细线为中位数。
    .paper = 色带：{ $name } 的 { $count } 次运行中居中的 50% 和 80%，细线为中位数。
study-early-spread = 色带：{ $name }的前 { $count } 次运行中居中的 50% 和 80%，细线为中位数。
    .paper = 色带：{ $name } 的前 { $count } 次运行中居中的 50% 和 80%，细线为中位数。
study-windows = 阴影：{ $windows }。
study-dots = 圆点：从这里起，曲线与最优值的差距始终在该范围内。
study-values = 第 { $episode } 趟（最优值 { $optimal }）
    .paper = 第 { $episode } 回合（最优值 { $optimal }）
study-column-short = 差距
study-column-below = 跌破占比
study-sampling = 每种设置用 { $runs } 次运行得出平均曲线，另有 { $instances } 个单独的实例，各运行 { $repeats } 次。
study-open-choices = 论文未指定的参数：δ = { $delta }，{ $count } 趟，种子 { $seed }。
    .paper = 论文未指定的参数：δ = { $delta }，{ $count } 个回合，种子 { $seed }。
study-open-choices-one-draw = 论文未指定的参数：δ = { $delta }，{ $count } 趟，种子 { $seed }，所有运行共用一次抽取。
    .paper = 论文未指定的参数：δ = { $delta }，{ $count } 个回合，种子 { $seed }，所有运行共用一次抽取。
study-truth = 模拟中的真实情况：{ $truth }。
study-almost-zero = 几乎为 0
study-differs = 与论文的不同之处：{ $departures }。
differs-scenario = 你自己的场景
differs-radius = { $name }的误差带 × { $scale }
    .paper = { $name } 的半径 × { $scale }
differs-bonus = { $name }的加成 × { $scale }
    .paper = { $name } 的加成 × { $scale }
differs-early-stop = 在 ε = { $epsilon } 时提前停止
differs-runs = 运行 { $count } 次，而非 { $usual } 次
differs-without = 不含{ $names }
    .paper = 不含 { $names }
differs-with = 加入{ $names }
    .paper = 加入 { $names }

## The hospital. Each of its three studies says how fast a disease moves.

hospital-title = 筛查，还是等待？这里的数字均为虚构
hospital-studies = 三项研究
hospital-studies-label = 每项研究的说法，以及它是否已被排除
hospital-schedule = 下一位患者的安排
hospital-schedule-label = 按健康状况和年份，列出该筛查还是等待
hospital-years = 六年中的安康年数
hospital-years-label = 承诺随接诊人数的变化
    .paper = 下界随接诊人数的变化
hospital-add = 添加一位患者
hospital-patients = 患者数
hospital-fast = 快速
hospital-moderate = 中速
hospital-slow = 慢速
hospital-healthy = 健康
hospital-at-risk = 高危
hospital-ill = 患病
hospital-treated = 已治疗
hospital-screen = 筛查
hospital-wait = 等待
hospital-advice = { $count ->
        [0] 目前
       *[other] 接诊 { $count } 位患者后
    }：筛查{ $groups }。
hospital-advice-nobody = { $count ->
        [0] 目前
       *[other] 接诊 { $count } 位患者后
    }：不筛查任何人。
hospital-group = 第 { $years } 年的{ $state }者
hospital-promise = 无论剩余的 { $count } 项研究哪项正确，都可承诺 { $years } 年中平均有 { $promise } 年安康。
    .paper = 无论剩余的 { $count } 项研究哪项正确，{ $years } 年中期望安康年数的下界都是 { $promise }。
hospital-promise-of-one = 若仅剩的“{ $study }”研究正确，则可承诺 { $years } 年中平均有 { $promise } 年安康。
    .paper = 若仅剩的“{ $study }”研究正确，则 { $years } 年中期望安康年数的下界是 { $promise }。
hospital-table = 虚构的各项研究，以及各自对应的安排
hospital-column-study = 研究
hospital-column-stays = 保持健康
hospital-column-weight = 权重
hospital-column-years = 安康年数
hospital-after = 接诊 { $count } 位患者后
hospital-stays = 保持健康
hospital-likely = 可能性
hospital-seen = 迄今所见
hospital-out-after = { $count } 人后排除
    .paper = { $count } 人后剔除
hospital-stayed = { $count } 年中 { $stayed } 年
hospital-first-patient = 患者数 { $first }
hospital-year = 年
schedule-step = 步
schedule-cell = 第 { $number } { $unit }
schedule-never = 不会出现
schedule-left-out = 另 { $count } 个少见状态见 CSV
