# Sourced by .ci/spark and by the script beside it: builds the job, and runs Spark's classes on this machine alone.
source "$(dirname "${BASH_SOURCE[0]}")/../../.ci/common.sh"

job=$root/examples/spark/target/corad-spark.jar
export SPARK_HOME=$root/examples/spark/target/spark SPARK_SCALA_VERSION=2.13
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost SPARK_LOCAL_DIRS=$scratch/spark
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# What spark-submit's launcher would pass. Only errors are logged, and no web page of the driver is served.
printf '%s\n' rootLogger.level=error rootLogger.appenderRef.err.ref=err appender.err.type=Console \
  appender.err.name=err appender.err.target=SYSTEM_ERR >"$scratch/log4j2.properties"
spark_java=("$java" -Xmx1g --add-modules=jdk.incubator.vector "-Dlog4j2.configurationFile=$scratch/log4j2.properties"
  -Dspark.ui.enabled=false -Dspark.master.rest.enabled=false -Dspark.sql.shuffle.partitions=4 -cp "$SPARK_HOME/jars/*")
for package in java.lang java.lang.invoke java.net java.nio java.util java.util.concurrent sun.nio.ch sun.util.calendar; do
  spark_java+=("--add-opens=java.base/$package=ALL-UNNAMED")
done

# build_job MAVEN_OPTIONS
build_job() {
  maven "$root" -Pspark -DskipTests "$@"
  touch "$SPARK_HOME/RELEASE"
}

# submit MASTER ARGS: spark-submit, with the job's arguments.
submit() {
  "${spark_java[@]}" org.apache.spark.deploy.SparkSubmit --master "$1" "$job" "${@:2}"
}
