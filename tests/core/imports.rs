//! The crate's imports, against the table in `docs/architecture.md`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// The row of each top-level module, from the top.
fn rows() -> BTreeMap<&'static str, usize> {
    let (_, table) = include_str!("../../docs/architecture.md").split_once("| In `src/`").unwrap();
    let cells = table.lines().skip(2).map_while(|line| line.split('|').nth(1));
    let names = |(row, cell): (usize, &'static str)| {
        let quoted = cell.split('`').skip(1).step_by(2);
        quoted.map(move |name| (name.trim_end_matches(".rs").trim_end_matches('/'), row))
    };
    cells.enumerate().flat_map(names).collect()
}

/// Every source file under a path, but for tests.
fn sources(path: PathBuf) -> Vec<PathBuf> {
    match path.file_stem().unwrap().to_str() {
        Some("tests" | "testing") => Vec::new(),
        _ if path.is_dir() => {
            fs::read_dir(path).unwrap().flat_map(|entry| sources(entry.unwrap().path())).collect()
        }
        _ => Vec::from_iter(path.extension().is_some_and(|it| it == "rs").then_some(path)),
    }
}

/// The paths from the crate's root that go anywhere but down, in a file's code. `depth` is how
/// many `super`s lead to the root.
fn faults(module: &str, depth: usize, source: &str) -> Vec<String> {
    let rows = rows();
    let own = rows.get(module).unwrap_or_else(|| panic!("the table does not list {module}"));
    let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    let code = code.collect::<String>().replace(&"super::".repeat(depth), "crate::");
    let targets = code.split("crate::").skip(1);
    let names = targets.map(|rest| rest.split(|c: char| !c.is_alphanumeric()).next().unwrap());
    let points_down = |name: &&str| *name == module || rows.get(name).is_some_and(|row| row > own);
    names.filter(|name| !points_down(name)).map(|name| format!("crate::{name}")).collect()
}

#[test]
fn imports_point_down_the_table_and_nothing_imports_the_shims() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let files = sources(root.clone());
    assert!(files.len() > 100);
    for file in files {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let mut names: Vec<&str> = path.iter().map(|name| name.to_str().unwrap()).collect();
        names.pop_if(|name| *name == "mod");
        if !["lib", "main"].contains(&names[0]) {
            let found = faults(names[0], names.len(), &fs::read_to_string(&file).unwrap());
            assert!(found.is_empty(), "{} imports {found:?}", path.display());
        }
    }
    assert_eq!(rows()["released"], 0);
}

#[test]
fn the_check_sees_every_way_up() {
    let ways = [
        "crate::views::Ink",
        "super::super::views::Ink",
        "crate::{views::Ink}",
        "crate::AgentId",
        "crate::released::Study",
    ];
    for path in ways {
        assert_eq!(faults("explain", 2, &format!("use {path};")).len(), 1, "{path}");
    }
    assert_eq!(faults("agents", 2, "use crate::worlds::World;"), ["crate::worlds"]);
    assert!(faults("explain", 2, "use super::Table;\nuse crate::lab::Moment;").is_empty());
}
