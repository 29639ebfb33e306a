//! The `protomdp` command.

fn main() -> std::process::ExitCode {
    #[cfg(not(target_arch = "wasm32"))]
    return protomdp::command_line();
    #[cfg(target_arch = "wasm32")]
    std::process::ExitCode::FAILURE
}
