package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Size;
import io.tollcheck.internal.mip.program.Sum;
import io.tollcheck.internal.mip.program.Tuning;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * An order as {@link Precedence precedences}, from which a {@link LoadPath} for each facility
 * derives the company that each player finds there. Its size is polynomial.
 *
 * <p>A toll {@code max(0, burden - share)} is the length of the interval between the two. The
 * values that either can take cut the line into pieces, and a piece is paid for if the company at
 * the target is at most some i and that at the rival is at least some j. That takes a Boolean for
 * each piece rather than for each pair of loads, and relaxes no worse.
 */
final class LoadPathProgram implements OrderProgram {
  private final Stage stage;
  private final LinearProgram.Builder builder;
  private final Precedence precedence;
  private final Map<Traffic, LoadPath> paths = new HashMap<>();

  LoadPathProgram(Stage stage, LinearProgram.Builder builder) {
    this.stage = stage;
    this.builder = builder;
    precedence = new Precedence(stage, builder);
    for (Traffic traffic : stage.watched()) {
      paths.put(traffic, new LoadPath(stage, traffic, precedence, builder));
    }
    for (int player = 0; player < stage.size(); player++) {
      stage.temptations(player).forEach(this::pay);
    }
    for (IntList twins : stage.twins()) {
      for (int i = 1; i < twins.size() && stage.moves(twins.getInt(0)); i++) {
        builder.equal("twins", precedence.before(twins.getInt(i - 1), twins.getInt(i)), 1);
      }
    }
    precedence.forbidCycles();
  }

  static Size size(Stage stage) {
    double k = stage.size();
    Size size = new Size(k * k / 2, k * k * k / 3, k * k * k);
    for (Traffic traffic : stage.watched()) {
      size = size.plus(LoadPath.size(traffic));
    }
    for (int player = 0; player < stage.size(); player++) {
      for (Temptation open : stage.temptations(player)) {
        double pieces =
            open.target().most()
                - open.target().least()
                + open.rival().most()
                - open.rival().least();
        size = size.plus(new Size(pieces, pieces, 3 * pieces));
      }
    }
    return size;
  }

  /** Walks up from the lowest share at the rival to the highest burden. */
  private void pay(Temptation open) {
    View target = open.target();
    View rival = open.rival();
    int atTarget = target.most();
    int atRival = rival.most();
    Rational level = rival.traffic().share(atRival);
    while (true) {
      while (atTarget >= target.least() && open.burden(atTarget).compareTo(level) <= 0) {
        atTarget--;
      }
      if (atTarget < target.least()) {
        return;
      }
      while (atRival > rival.least() && rival.traffic().share(atRival - 1).compareTo(level) <= 0) {
        atRival--;
      }
      Rational next = open.burden(atTarget);
      if (atRival > rival.least()) {
        next = next.min(rival.traffic().share(atRival - 1));
      }
      payPiece(next.minus(level), open, atTarget, atRival);
      level = next;
    }
  }

  private void payPiece(Rational length, Temptation open, int atTarget, int atRival) {
    Sum spared = atLeast(open.target(), atTarget + 1);
    Sum lured = atLeast(open.rival(), atRival);
    boolean certain = spared.isConstant() || lured.isConstant();
    Sum due = lured.minus(spared);
    if (certain) {
      builder.pay(length, due);
      return;
    }
    String name =
        stage.name(open.target().player())
            + "_pays_"
            + Names.facility(open.rival().traffic().facility);
    int paid = builder.binary(name + "_" + atTarget + "_" + atRival);
    builder.atMost("toll", due.minus(paid), 0);
    builder.pay(length, paid);
  }

  private Sum atLeast(View view, int company) {
    if (company <= view.least() || company > view.most()) {
      return Sum.constant(company <= view.least() ? 1 : 0);
    }
    return Objects.requireNonNull(paths.get(view.traffic())).atLeast(view, company);
  }

  @Override
  public IntList order(Assignment solution) {
    return precedence.order(solution);
  }

  @Override
  public void suggest(IntList order) {
    precedence.suggest(order);
  }

  @Override
  public Tuning tuning() {
    return Tuning.RELAXATION;
  }
}
