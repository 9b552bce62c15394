package org.corad.examples.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.nio.file.Path;
import org.corad.core.internal.TextFile;

/** Reads and writes JSON summaries. Numbers keep every digit; one that is not finite is written as {@code null}. */
public final class Json {
    private static final JsonSerializer<Double> FINITE =
            (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    private static final Gson GSON = new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .registerTypeAdapter(Double.class, FINITE)
            .registerTypeAdapter(double.class, FINITE)
            .create();

    private Json() {}

    /** A value as {@link #write} stores it, to compare with one that was read. */
    public static JsonElement tree(Object value) {
        return GSON.toJsonTree(value);
    }

    /** Writes maps, lists, arrays, records, numbers and texts, nested to any depth, in their own order. */
    public static void write(Path file, Object value) {
        OutputFile.write(file, GSON.toJson(value) + "\n");
    }

    /** Reads a file that holds one object. */
    public static JsonObject read(Path file) {
        return parse(TextFile.read(file));
    }

    public static JsonObject parse(TextFile source) {
        try {
            // An editor's comma before a closing bracket. No string holds a line break, so none is changed.
            return JsonParser.parseString(source.text().replaceAll(",(?=[ \\t]*+\\n\\s*+[}\\]]|\\s*+}\\s*+$)", ""))
                    .getAsJsonObject();
        } catch (JsonParseException | IllegalStateException e) {
            throw source.error(0, "this is not a whole JSON object");
        }
    }
}
