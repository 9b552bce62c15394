package org.corad.radiation.internal.kernel;

import java.lang.reflect.Constructor;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Loads the kernels that are written for the Vector API, by name, and says when they are worth their start-up. */
public final class VectorApi {
    private static final @Nullable Constructor<? extends FormalSolver.Kernel> FEAUTRIER =
            find("VectorKernel", FormalSolver.Kernel.class, FormalSolver.class);
    private static final @Nullable Constructor<? extends Ray.Kernel> RAY = find("VectorRayKernel", Ray.Kernel.class);

    /**
     * The Vector API runs hundreds of times slower until HotSpot has compiled it, which costs about what it later saves
     * on this many points, rays and wavelengths. So a JVM's first work goes to the loops, which give the same bits.
     */
    private static final AtomicLong WORK_BEFORE_VECTORS =
            new AtomicLong(Long.getLong("corad.vectorsAfter", 300_000_000));

    private VectorApi() {}

    public static boolean isPresent() {
        return FEAUTRIER != null && RAY != null;
    }

    /** Counts work that is about to be done, and returns whether to do it on vectors. */
    static boolean isDue(long work) {
        return isPresent() && WORK_BEFORE_VECTORS.addAndGet(-work) < 0;
    }

    static FormalSolver.Kernel feautrierKernel(FormalSolver solver) {
        return make(FEAUTRIER, solver);
    }

    static Ray.Kernel rayKernel() {
        return make(RAY);
    }

    private static <T> T make(@Nullable Constructor<T> constructor, Object... arguments) {
        try {
            return Objects.requireNonNull(constructor).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("the vector kernel was found but could not be made", e);
        }
    }

    private static <T> @Nullable Constructor<? extends T> find(String name, Class<T> type, Class<?>... parameters) {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return null;
        }
        try {
            return Class.forName(VectorApi.class.getPackageName() + "." + name, false, VectorApi.class.getClassLoader())
                    .asSubclass(type)
                    .getDeclaredConstructor(parameters);
        } catch (ReflectiveOperationException | LinkageError e) {
            LoggerFactory.getLogger(VectorApi.class)
                    .warn("The Vector API is present but unusable; using plain loops", e);
            return null;
        }
    }
}
