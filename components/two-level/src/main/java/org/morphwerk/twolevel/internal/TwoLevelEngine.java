package org.morphwerk.twolevel.internal;

import java.util.Optional;
import org.morphwerk.core.internal.Messages;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.model.Engine;
import org.morphwerk.core.internal.model.ModelInput;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;

/** Reads two-level models, and the transducers of other tools as if they were such. */
public final class TwoLevelEngine implements Engine {
  @Override
  public String kind() {
    return TwoLevelModel.KIND;
  }

  @Override
  public TwoLevelModel read(ModelInput payload) {
    return TwoLevelModel.read(payload);
  }

  @Override
  public Optional<Object> readForeign(String name, byte[] file) {
    if (SourceKind.of(name)
        .filter(kind -> kind == SourceKind.LEXC || kind == SourceKind.TWOLC)
        .isPresent()) {
      throw Place.of(name).error("this is a grammar; make a model of it with 'morphwerk compile'");
    }
    return ForeignTransducers.read(name, file, null, null, Messages::log)
        .map(transducer -> TwoLevelModel.of(transducer, null, null));
  }
}
