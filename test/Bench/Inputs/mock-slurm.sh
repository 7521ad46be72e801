#!/bin/bash
# Slurm's commands, by the name that this is linked to, for what a one-node Slurm cannot show: other
# clusters and accounting. Each call is added to `calls`. The site is set up through the environment.
name=${0##*/}
echo "$name $*" >> calls
refuse() { printf "$name: error: %s\n" "$@" >&2; exit 1; }

refuse_by_policy() {
  refuse "$1" "Batch job submission failed: Job violates accounting/QOS policy (job submit limit, \
user's size and/or time limits)"
}

submit() {
  local word range folder tasks=()
  for word; do
    case $word in
      --array=*) for range in $(tr , ' ' <<< "${word#*=}"); do
          range=${range%\%*} && tasks+=($(seq "${range%-*}" "${range#*-}"))
        done ;;
      --chdir=*) folder=${word#*=} ;;
      --time=*) [ -z "$NO_TIME" ] || refuse_by_policy QOSMaxWallDurationPerJobLimit ;;
      --mem=*) [ -z "$NO_MEMORY" ] || refuse 'Memory specification can not be satisfied' \
        'Batch job submission failed: Requested node configuration is not available' ;;
    esac
  done
  ((${#tasks[@]} <= ${FREE_SLOTS:-1000})) || refuse_by_policy QOSMaxSubmitJobPerUserLimit
  eval "$BEFORE_ID"
  echo "${JOB:-4242}"
  [ -z "$STAY_PENDING" ] || exec sleep 600
  for task in "${tasks[@]}"; do (cd "$folder" && SLURM_ARRAY_TASK_ID=$task sh "$word"); done
}

case "$name $*" in
  sbatch*) submit "$@" ;;
  scancel*) [ -z "$CANCEL_FAILS" ] || refuse 'Unable to contact slurm controller' ;;
  squeue*) cat queue 2> /dev/null || refuse 'Invalid job id specified' ;;
  scontrol*config) printf '%-23s = %s\n' MaxArraySize "${MAX_ARRAY:-1001}" \
    SchedulerParameters "${SCHEDULER:-(null)}" ;;
  scontrol*partition)
    echo 'PartitionName=long Default=NO DefaultTime=NONE MaxTime=1-02:03:00 State=UP'
    echo "PartitionName=main Default=YES DefaultTime=NONE MaxTime=${MAX_TIME:-UNLIMITED} State=UP" ;;
  sacctmgr*) [ -n "$ASSOCIATIONS" ] && printf '%s\n' $ASSOCIATIONS ||
    refuse 'You are not running a supported accounting_storage plugin' ;;
esac
