package org.corad.examples.benchmark;

import org.corad.core.atom.Hydrogen;
import org.corad.examples.options.ModelName;
import org.corad.kinetics.collision.Collisions;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** The default shock with the full and a grouped model. Each solve builds its model and tables afresh. */
@Warmup(iterations = 15)
@Measurement(iterations = 10)
public class GroupedShockBenchmark extends SingleShotBenchmark {
    @Param({"sts", "mel:3"})
    public String model = "sts";

    @Benchmark
    public ShockResult solve() {
        return ShockCase.builder()
                .model(ModelName.parse(model).build(Collisions.drawin(Hydrogen.shells(40))))
                .build()
                .solve();
    }
}
