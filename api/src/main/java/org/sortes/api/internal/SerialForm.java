package org.sortes.api.internal;

import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;

/**
 * What Java serialization stores in place of an object: its text, and the exported type whose
 * static {@code parse(String)} reads that text. Users keep such streams, so this record must keep
 * its name, its package and its components.
 *
 * @param type an exported type of Sortes
 * @param text what its {@code parse} takes
 */
public record SerialForm(Class<?> type, String text) implements Serializable {
  /** The form of an object that may have no spec, for its {@code writeReplace}. */
  public static SerialForm of(Class<?> type, Optional<?> spec, Object owner)
      throws NotSerializableException {
    if (spec.isEmpty()) {
      throw new NotSerializableException(
          owner + " has no spec, since it was made from a lambda or from data");
    }
    return new SerialForm(type, spec.get().toString());
  }

  private Object readResolve() throws ObjectStreamException {
    if (!type.getName().startsWith("org.sortes.")) {
      throw new InvalidObjectException(type.getName() + " is not a type of Sortes");
    }
    try {
      return type.getMethod("parse", String.class).invoke(null, text);
    } catch (ReflectiveOperationException failure) {
      Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
      InvalidObjectException invalid =
          new InvalidObjectException("cannot read " + Text.quoted(text) + ": " + cause);
      invalid.initCause(cause);
      throw invalid;
    }
  }
}
