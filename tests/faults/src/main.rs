//! `faults COMMAND...` runs a command beside a [`Farm`], whose origins it writes to `faults.json`
//! in the working directory.

use std::error::Error;
use std::process::{Command, ExitCode};
use std::{env, fs};

use faults::Farm;

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let mut arguments = env::args_os().skip(1);
    let program = arguments.next().ok_or("usage: faults COMMAND...")?;
    let farm = Farm::start();
    fs::write("faults.json", serde_json::to_vec(farm.origins())?)?;
    let status = Command::new(program).args(arguments).status()?;
    Ok(ExitCode::from(u8::from(!status.success())))
}
