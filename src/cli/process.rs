//! A shell command that does not outlive its owner.

use std::io;
use std::process::{Child, ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

/// Dropping it stops the command, and on Unix whatever that has started.
pub struct Process {
    child: Child,
    /// It leads the command's process group, and kills the group once its own input closes. That
    /// also happens if this program is interrupted or killed, when no destructor runs.
    #[cfg(unix)]
    guard: Child,
}

impl Process {
    /// Its standard error passes through.
    pub fn start(line: &str) -> io::Result<(Self, ChildStdin, ChildStdout)> {
        let mut command = shell(line);
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        #[cfg(unix)]
        let guard = {
            use std::os::unix::process::CommandExt;
            let guard =
                shell("read _; kill -9 0").stdin(Stdio::piped()).process_group(0).spawn()?;
            command.process_group(guard.id() as i32);
            guard
        };
        let mut child = command.spawn()?;
        let (input, output) = child.stdin.take().zip(child.stdout.take()).expect("both are piped");
        let process = Self {
            child,
            #[cfg(unix)]
            guard,
        };
        Ok((process, input, output))
    }

    /// How it exits, if it does so in time.
    pub fn wait(&mut self, longest: Duration) -> Option<ExitStatus> {
        let began = Instant::now();
        loop {
            match self.child.try_wait() {
                Ok(None) if began.elapsed() < longest => {
                    std::thread::sleep(Duration::from_millis(1));
                }
                status => return status.ok().flatten(),
            }
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Waiting closes the guard's input.
        #[cfg(unix)]
        let _ = self.guard.wait();
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

fn shell(line: &str) -> Command {
    let (program, flag) = if cfg!(windows) { ("cmd", "/C") } else { ("sh", "-c") };
    let mut command = Command::new(program);
    command.args([flag, line]);
    command
}
