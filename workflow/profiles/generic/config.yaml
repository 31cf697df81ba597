# For any scheduler, with your own command; docs/cluster.md explains it:
#   ./run --profile workflow/profiles/generic --cluster-generic-submit-cmd 'qsub ...'
executor: cluster-generic
jobs: 50
local-cores: 2 # for the small steps that stay on the submitting host
retries: 2
keep-going: true
rerun-incomplete: true
latency-wait: 60 # seconds for a shared file system to show a job's output

# Megabytes and minutes, as in the Slurm profile.
default-resources:
  mem_mb: 1000 * attempt
  runtime: 10 * attempt
