package org.corad.examples.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inputs of a run by name, as its summary records them, and the test of whether a saved run had the same. */
public final class Inputs {
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Object> whenAbsent = new HashMap<>();
    private final Map<String, Object> misrecorded = new HashMap<>();
    private final Set<String> incidental = new HashSet<>();

    /** Adds an input that decides the answer. */
    public Inputs put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    /** Adds an input that earlier releases did not record, with the value that their results had. */
    public Inputs put(String key, Object value, Object ofEarlierReleases) {
        whenAbsent.put(key, ofEarlierReleases);
        return put(key, value);
    }

    /** Lets a wrong value, which an earlier release recorded for an input, pass for the present one. */
    public Inputs wasRecordedAs(String key, Object wrong) {
        misrecorded.put(key, wrong);
        return this;
    }

    /** Adds an input that decides only how the run goes, such as the number of threads. */
    public Inputs putIncidental(String key, Object value) {
        incidental.add(key);
        return put(key, value);
    }

    /** Drops some inputs, such as the axes of a grid. */
    public Inputs remove(Collection<String> keys) {
        values.keySet().removeAll(keys);
        whenAbsent.keySet().removeAll(keys);
        return this;
    }

    public Map<String, Object> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Whether the inputs of a saved summary ask for the same answer. */
    public boolean matches(@Nullable JsonElement saved) {
        return differences(saved).isEmpty();
    }

    /** The keys in which they differ. */
    public List<String> differences(@Nullable JsonElement saved) {
        JsonObject earlier = saved instanceof JsonObject object ? object.deepCopy() : new JsonObject();
        whenAbsent.forEach((key, value) -> earlier.asMap().putIfAbsent(key, Json.tree(value)));
        JsonObject own = Json.tree(values).getAsJsonObject();
        misrecorded.forEach((key, wrong) -> earlier.asMap().replace(key, Json.tree(wrong), own.get(key)));
        return Stream.concat(own.keySet().stream(), earlier.keySet().stream())
                .distinct()
                .filter(key -> !incidental.contains(key) && !Objects.equals(own.get(key), earlier.get(key)))
                .toList();
    }
}
