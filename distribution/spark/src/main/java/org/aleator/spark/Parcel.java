package org.aleator.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.aleator.api.platform.Cluster;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A step's blocks as broadcast pieces of bytes. Every serializer of Spark takes bytes without
 * registration, and pieces are not bound by the 2 GB of one array.
 */
final class Parcel implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PIECE = 16 << 20;

  /** The last parcel that this process opened, since its tasks come one after another. */
  private static SoftReference<Map.Entry<UUID, Cluster.Blocks>> opened = new SoftReference<>(null);

  private final UUID identity = UUID.randomUUID();
  private final ArrayList<Broadcast<byte[]>> pieces = new ArrayList<>();

  Parcel(Cluster.Blocks blocks, JavaSparkContext context) {
    ByteArrayOutputStream piece = new ByteArrayOutputStream();
    OutputStream cutter =
        new OutputStream() {
          @Override
          public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int from, int count) {
            for (int done = 0; done < count; ) {
              int taken = Math.min(count - done, PIECE - piece.size());
              piece.write(bytes, from + done, taken);
              done += taken;
              if (piece.size() == PIECE) {
                pieces.add(context.broadcast(piece.toByteArray()));
                piece.reset();
              }
            }
          }
        };
    try (ObjectOutputStream out = new ObjectOutputStream(cutter)) {
      out.writeObject(blocks);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    pieces.add(context.broadcast(piece.toByteArray()));
  }

  Cluster.Blocks open() throws IOException, ClassNotFoundException {
    synchronized (Parcel.class) {
      Map.Entry<UUID, Cluster.Blocks> last = opened.get();
      if (last == null || !last.getKey().equals(identity)) {
        List<InputStream> streams =
            pieces.stream()
                .<InputStream>map(piece -> new ByteArrayInputStream(piece.value()))
                .toList();
        try (ObjectInputStream in =
            new ObjectInputStream(new SequenceInputStream(Collections.enumeration(streams)))) {
          last = Map.entry(identity, (Cluster.Blocks) in.readObject());
        }
        opened = new SoftReference<>(last);
      }
      return last.getValue();
    }
  }

  /** Frees the executors' copies. */
  void discard() {
    pieces.forEach(piece -> piece.unpersist(false));
  }
}
