package org.corad.examples.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/** A host's array and its copy on the Java heap, which grows and is used again. One thread owns it. */
final class HostArray {
    double[] values = new double[0];
    private DoubleBuffer host = DoubleBuffer.allocate(0);

    /** Takes an array that must have a given length. */
    HostArray wrap(String name, ByteBuffer bytes, long length) {
        host = bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer();
        if (host.capacity() != length) {
            throw new IllegalArgumentException(
                    "the length of " + name + " is " + host.capacity() + " but must be " + length);
        }
        if (values.length < length) {
            values = new double[host.capacity()];
        }
        return this;
    }

    /** Takes an array of whole records, copies it, and returns their number. */
    int readRecords(String name, ByteBuffer bytes, int size) {
        int length = bytes.capacity() / Double.BYTES;
        if (length % size != 0) {
            throw new IllegalArgumentException(
                    "the length of " + name + " is " + length + " but must be a multiple of " + size);
        }
        wrap(name, bytes, length).read();
        return length / size;
    }

    /** Copies an array of a given length and returns the copy, or null if the array is empty. */
    double @Nullable [] readOptional(String name, ByteBuffer bytes, long length) {
        if (bytes.capacity() == 0) {
            return null;
        }
        wrap(name, bytes, length).read();
        return values;
    }

    void read() {
        host.get(0, values, 0, host.capacity());
    }

    void write() {
        host.put(0, values, 0, host.capacity());
    }
}
