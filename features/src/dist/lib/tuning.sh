# Sets $flags to the options for Java that depend on the machine and on the user's own.
flags=
case "${DETLAB_OPTS:-} ${JAVA_TOOL_OPTIONS:-}" in *+Use*GC*) ;; *) flags="$flags -XX:+UseParallelGC" ;; esac
# Large pages spare most of the faults of a growing heap. This Linux setting gives them only on request.
pages=/sys/kernel/mm/transparent_hugepage/enabled
[ -r $pages ] && read -r modes <$pages && case $modes in *"[madvise]"*) flags="$flags -XX:+UseTransparentHugePages" ;; esac
