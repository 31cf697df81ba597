# ./run --profile workflow/profiles/slurm; docs/cluster.md explains it.
__use_yte__: true
__definitions__:
  - import os

executor: slurm
jobs: 50
local-cores: 2 # for the small steps that stay on the submitting host
retries: 2
keep-going: true
rerun-incomplete: true
latency-wait: 60 # seconds for a shared file system to show a job's output
slurm-logdir: logs/slurm
slurm-keep-successful-logs: true
slurm-init-seconds-before-status-checks: 10 # most jobs take seconds

# Megabytes and minutes, multiplied by the attempt, so that a retry gets more.
default-resources:
  mem_mb: 1000 * attempt
  runtime: 10 * attempt
  # Yours to choose, in Slurm's own variables; without them the cluster's defaults apply.
  ?if os.getenv("SBATCH_ACCOUNT"):
    slurm_account: ?repr(os.getenv("SBATCH_ACCOUNT"))
  ?if os.getenv("SBATCH_PARTITION"):
    slurm_partition: ?repr(os.getenv("SBATCH_PARTITION"))
