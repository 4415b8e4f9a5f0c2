//! Long blocks are divided, and statements whose results nothing needs are dropped.

use crate::flow::{Block, Exit, Graph, Statement};

/// The most statements of a block. What is asked of a statement may take a pass over its block.
const LONGEST: usize = 200;

pub fn divide(graph: &mut Graph) {
    let count = graph.blocks.len();
    for k in 0..count {
        while graph.blocks[k].statements.len() > LONGEST {
            let (next, block) = (graph.blocks.len(), &mut graph.blocks[k]);
            let statements =
                block.statements.split_off((block.statements.len() - 1) / LONGEST * LONGEST);
            let exit = std::mem::replace(&mut block.exit, Exit::Jump(next));
            graph.blocks.push(Block { statements, is_stretch: true, ..Block::new(exit) });
        }
    }
    if graph.blocks.len() > count {
        graph.order();
    }
}

pub fn drop_unused(graph: &mut Graph) {
    for k in 0..graph.blocks.len() {
        let mut live = graph.live_at(k, graph.blocks[k].statements.len());
        let all = std::mem::take(&mut graph.blocks[k].statements).into_iter().rev();
        let mut used = Vec::from_iter(all.filter(|it: &Statement| it.revives(&mut live)));
        used.reverse();
        graph.blocks[k].statements = used;
    }
}
