use super::{Graph, span};
use std::ops::Range;

/// Unrolling would make more than [`Layers::MAX_EDGES`] edges.
#[derive(Clone, Copy, Debug)]
pub struct TooLarge;

/// A graph unrolled in time. It holds no probabilities but the start's, so any agent may see it.
///
/// Nodes, pairs and edges are numbered through all layers: by layer, then state, then action.
/// "Layer `l`" of moves leads from the nodes of layer `l` to those of layer `l + 1`.
#[derive(Clone, Debug)]
pub struct Layers {
    first_node: Vec<u32>,
    state: Vec<u32>,
    first_pair: Vec<u32>,
    node: Vec<u32>,
    choice: Vec<u32>,
    first_edge: Vec<u32>,
    next: Vec<u32>,
    weight: Vec<f64>,
    start: Vec<f64>,
    final_rewards: Vec<f64>,
}

impl Layers {
    /// The most edges that all layers together may have.
    pub const MAX_EDGES: usize = 5_000_000;

    /// Unrolls `depth` moves from a start distribution, given in ascending order of state.
    /// Rewards of layer `l` count `discount`^`l` times; final rewards count in full.
    pub fn unroll(
        graph: &Graph,
        start: &[(u32, f64)],
        depth: usize,
        discount: f64,
        final_reward: &dyn Fn(usize) -> f64,
    ) -> Result<Self, TooLarge> {
        let (mut state, mut first_node, mut edges) = (Vec::new(), vec![0], 0);
        for states in graph.reachable(start).take(depth + 1) {
            if edges > Self::MAX_EDGES {
                return Err(TooLarge);
            }
            edges += graph.choices_of(&states).map(|c| graph.successors(c).len()).sum::<usize>();
            state.extend(states);
            first_node.push(state.len() as u32);
        }
        let mut layers = Self {
            first_pair: vec![0],
            node: Vec::new(),
            choice: Vec::new(),
            first_edge: vec![0],
            next: Vec::new(),
            weight: std::iter::successors(Some(1.0), |w| Some(w * discount)).take(depth).collect(),
            start: start.iter().map(|&(_, p)| p).collect(),
            final_rewards: span(&first_node, depth)
                .map(|node| final_reward(state[node] as usize))
                .collect(),
            first_node,
            state,
        };
        let mut node_of = vec![0; graph.state_count()];
        for layer in 0..depth {
            for node in layers.nodes(layer + 1) {
                node_of[layers.state(node)] = node as u32;
            }
            for node in layers.nodes(layer) {
                for choice in graph.choices(layers.state(node)) {
                    let successors = graph.successors(choice).iter();
                    layers.next.extend(successors.map(|&s| node_of[s as usize]));
                    layers.first_edge.push(layers.next.len() as u32);
                    layers.choice.push(choice as u32);
                    layers.node.push(node as u32);
                }
                layers.first_pair.push(layers.choice.len() as u32);
            }
        }
        Ok(layers)
    }

    /// Moves in an episode: the paper's L − 1.
    #[inline]
    pub fn depth(&self) -> usize {
        self.weight.len()
    }

    /// Nodes in all layers: the paper's |S|.
    pub fn node_count(&self) -> usize {
        self.state.len()
    }

    /// Pairs in all layers.
    pub fn pair_count(&self) -> usize {
        self.choice.len()
    }

    /// Edges in all layers.
    pub fn edge_count(&self) -> usize {
        self.next.len()
    }

    /// The nodes of a layer, from 0 to [`depth`](Self::depth) inclusive.
    #[inline]
    pub fn nodes(&self, layer: usize) -> Range<usize> {
        span(&self.first_node, layer)
    }

    /// The nodes where an action is taken: all but the last layer's.
    #[inline]
    pub fn acting_nodes(&self) -> Range<usize> {
        0..self.first_pair.len() - 1
    }

    /// The layer that holds a node.
    pub fn layer_of(&self, node: usize) -> usize {
        self.first_node.partition_point(|&first| first as usize <= node) - 1
    }

    /// The pairs of an acting node, lowest action first.
    #[inline]
    pub fn pairs(&self, node: usize) -> Range<usize> {
        span(&self.first_pair, node)
    }

    /// All pairs of a layer.
    pub fn layer_pairs(&self, layer: usize) -> Range<usize> {
        let nodes = self.nodes(layer);
        self.first_pair[nodes.start] as usize..self.first_pair[nodes.end] as usize
    }

    /// The edges of a pair, in the order of its choice's slots.
    #[inline]
    pub fn edges(&self, pair: usize) -> Range<usize> {
        span(&self.first_edge, pair)
    }

    /// The node that an edge leads to.
    #[inline]
    pub fn next(&self, edge: usize) -> usize {
        self.next[edge] as usize
    }

    /// The node that each edge of a pair leads to.
    #[inline(always)]
    pub fn successors(&self, pair: usize) -> &[u32] {
        &self.next.as_slice()[self.edges(pair)]
    }

    /// Each node's first pair, each pair's first edge and each edge's node, for a loop over them all.
    #[inline(always)]
    pub(super) fn arrays(&self) -> [&[u32]; 3] {
        [self.first_pair.as_slice(), self.first_edge.as_slice(), self.next.as_slice()]
    }

    /// The graph's state that a node stands for.
    pub fn state(&self, node: usize) -> usize {
        self.state[node] as usize
    }

    /// The node that a pair belongs to.
    pub fn node(&self, pair: usize) -> usize {
        self.node[pair] as usize
    }

    /// A pair's position among the actions of its node.
    pub fn action(&self, pair: usize) -> usize {
        pair - self.pairs(self.node(pair)).start
    }

    /// The graph's choice that a pair stands for.
    #[inline(always)]
    pub fn choice(&self, pair: usize) -> usize {
        self.choice.as_slice()[pair] as usize
    }

    /// How many successors each choice has, or 0 if no layer holds it.
    pub fn slot_counts(&self) -> Vec<usize> {
        let mut slots = vec![0; self.choice.iter().max().map_or(0, |&last| last as usize + 1)];
        (0..self.pair_count()).for_each(|pair| slots[self.choice(pair)] = self.edges(pair).len());
        slots
    }

    /// Whether a pair has only one possible successor, as on the grid's boundary.
    pub fn is_forced(&self, pair: usize) -> bool {
        self.edges(pair).len() == 1
    }

    /// The discount that a layer's rewards carry.
    #[inline(always)]
    pub fn weight(&self, layer: usize) -> f64 {
        self.weight.as_slice()[layer]
    }

    /// The probability of starting at each node of layer 0.
    #[inline]
    pub fn start(&self) -> &[f64] {
        &self.start
    }

    /// The reward for ending at each node of the last layer.
    pub fn final_rewards(&self) -> &[f64] {
        &self.final_rewards
    }

    /// A value for every node: the final rewards, and 0 before them.
    pub fn final_values(&self) -> Vec<f64> {
        let mut values = vec![0.0; self.acting_nodes().len()];
        values.extend_from_slice(&self.final_rewards);
        values
    }

    /// The mean of node values under the start distribution.
    #[inline]
    pub fn start_value(&self, values: &[f64]) -> f64 {
        self.start.iter().zip(values).fold(0.0, |sum, (p, v)| sum + p * v)
    }
}
