package io.tollcheck.internal.experiment.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Catches a field that cannot travel to or from an executor, without the build with Spark. */
class RemoteValuesTest {
  @ParameterizedTest
  @ValueSource(classes = {CampaignSpec.class, StepResult.class})
  void everyFieldIsSerializable(Class<?> type) {
    assertSerializable(type, type.getSimpleName());
  }

  private static void assertSerializable(Type type, String path) {
    if (type instanceof ParameterizedType generic) {
      assertThat(generic.getRawType()).as(path).isIn(List.class, Set.class, Map.class);
      for (Type argument : generic.getActualTypeArguments()) {
        assertSerializable(argument, path);
      }
    } else if (type instanceof Class<?> plain && !plain.isPrimitive()) {
      assertThat(Serializable.class).as(path).isAssignableFrom(plain);
      if (plain.isSealed()) {
        for (Class<?> kind : plain.getPermittedSubclasses()) {
          assertSerializable(kind, path + "." + kind.getSimpleName());
        }
      } else if (plain.isRecord()) {
        for (RecordComponent field : plain.getRecordComponents()) {
          assertSerializable(field.getGenericType(), path + "." + field.getName());
        }
      }
    }
  }
}
