package org.corad.examples.benchmark;

import org.openjdk.jmh.annotations.Fork;

/** For calls whose kernels would otherwise change over to the Vector API while they are being timed. */
@Fork(value = 1, jvmArgsAppend = "-Dcorad.vectorsAfter=0")
public abstract class VectorBenchmark extends AverageTimeBenchmark {}
