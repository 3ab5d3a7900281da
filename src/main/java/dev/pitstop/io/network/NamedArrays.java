package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A network given as named numbers and arrays, as OR-Tools' examples and MiniZinc's data have it.
 * The reader of the syntax adds the entries, and this gives them their meaning.
 */
public final class NamedArrays {
  /** Names of a matrix of times, folded. */
  private static final Pattern TIMES = Pattern.compile("(time|traveltime|duration)(s|matrix)?");

  private static final Pattern DISTANCES = Pattern.compile("dist(ance)?(s|matrix)?");
  private static final Set<String> NOTES = Set.of("name", "comment", "description", "schema");

  /** A name as written, with its place, and its values row after row. */
  private record Entry(InputValue name, List<InputValue> values, int rows) {}

  private final TextFile file;
  private final TimeReader times;
  private final Map<String, Entry> unread = new LinkedHashMap<>();
  private final Map<String, long[][]> matrices = new LinkedHashMap<>();

  public NamedArrays(TextFile file, TimeReader times) {
    this.file = file;
    this.times = times;
  }

  /** Whether an array of this name may hold the travel times. */
  public static boolean namesMatrix(String name) {
    String folded = UserText.fold(name);
    return TIMES.matcher(folded).matches() || DISTANCES.matcher(folded).matches();
  }

  /** Adds a number, a list, or a table of so many rows. */
  public void add(InputValue name, List<InputValue> values, int rows) {
    if (unread.put(UserText.fold(name.text()), new Entry(name, values, rows)) != null) {
      throw name.error(
          OtherProblems.severalInstances(UserText.quote(name.text()) + " is given again"));
    }
  }

  /** Adds a square matrix in {@link MicroTicks}. */
  public void addMatrix(InputValue name, long[][] matrix) {
    add(name, List.of(), matrix.length);
    matrices.put(UserText.fold(name.text()), matrix);
  }

  /** The network. This uses the entries up. */
  public NetworkDraft network() {
    refuseOtherProblems();
    long[][] travel = travel();
    NetworkDraft draft = new NetworkDraft(travel.length);
    draft.setTravel(travel);
    Entry count = take("n|size|(num|nb|n)(locations|nodes)");
    if (count != null && one(count).longValue() != draft.size()) {
      throw count.name.error(
          "the number of nodes is given as %s, but the matrix has %s rows"
              .formatted(one(count).longValue(), draft.size()));
    }
    boolean paired = readWindows(draft);
    Entry locations = take("locations|coordinates|coords");
    if (locations != null && locations.values.size() == 2 * draft.size()) {
      NodeRow.keepForMap(column(locations, 0), column(locations, 1), draft, times);
    }
    // MiniZinc counts from 1, and OR-Tools from 0.
    int depot = depot(draft.size(), paired && isJson() ? 0 : 1);
    addService(draft, depot);
    if (depot != 0) {
      draft.moveToFront(depot);
      times.warn(
          "the depot is not the file's first node; it is node 0 here, and the others keep their order");
    }
    if (paired && isJson()) {
      settleDepotWindow(draft);
    } else if (!paired && !draft.isSymmetric()) {
      times.warn(
          "the matrix is not symmetric, and its rows were taken as the origins; some MiniZinc models take them as the destinations");
    }
    unread.keySet().removeAll(NOTES);
    if (!unread.isEmpty()) {
      times.warn("these entries are not used: " + String.join(", ", names()));
    }
    return draft;
  }

  private boolean isJson() {
    return file.head(1 << 13).strip().startsWith("{");
  }

  private void refuseOtherProblems() {
    Entry fleet = take("(num|nb|n|numberof)?vehicles|vehiclecount");
    if (fleet != null && (fleet.values.size() != 1 || one(fleet).longValue() != 1)) {
      String size = fleet.values.size() == 1 ? " is " + one(fleet).longValue() : " is a list";
      throw fleet.name.error(
          OtherProblems.severalVehicles(UserText.quote(fleet.name.text()) + size));
    }
    for (String key : List.of("vehiclecapacities", "starts", "ends")) {
      Entry list = unread.get(key);
      if (list != null && list.values.size() > 1) {
        throw list.name.error(
            OtherProblems.severalVehicles(
                UserText.quote(list.name.text()) + " lists " + list.values.size()));
      }
    }
    Entry pairs = take("pickupsdeliveries");
    if (pairs != null && !pairs.values.isEmpty()) {
      throw pairs.name.error(
          "this is a problem with pickups and deliveries, which Pitstop does not solve");
    }
  }

  private long[][] travel() {
    for (Pattern kind : List.of(TIMES, DISTANCES)) {
      for (Map.Entry<String, long[][]> matrix : matrices.entrySet()) {
        if (kind.matcher(matrix.getKey()).matches()) {
          unread.remove(matrix.getKey());
          if (kind.equals(DISTANCES)) {
            times.warn(
                "the file has distances and no times, so one unit of distance takes one unit of time");
          }
          return matrix.getValue();
        }
      }
    }
    throw missing("travel times", "a matrix named \"time_matrix\" or \"duration\"");
  }

  /** Reads the windows, and says whether they came as pairs. */
  private boolean readWindows(NetworkDraft draft) {
    int size = draft.size();
    Entry pairs = take("(time)?windows?|tws?");
    List<InputValue> opens;
    List<InputValue> closes;
    if (pairs != null) {
      perNode(pairs, 2, size);
      boolean twoRows = pairs.rows == 2 && size > 2;
      opens = twoRows ? pairs.values.subList(0, size) : column(pairs, 0);
      closes = twoRows ? pairs.values.subList(size, 2 * size) : column(pairs, 1);
    } else {
      Entry early = take("(early|earliest|ready)(times?)?");
      Entry late = early == null ? null : take("(late|latest|due)(times?)?");
      if (early == null || late == null) {
        throw missing("time windows", "\"time_windows\", or \"early\" and \"late\"");
      }
      opens = perNode(early, 1, size);
      closes = perNode(late, 1, size);
    }
    for (int node = 0; node < size; node++) {
      draft.readWindow(node, opens.get(node), closes.get(node), times);
    }
    return pairs != null;
  }

  private int depot(int size, int first) {
    Entry depot = take("depot(index)?");
    Entry start = take("starts");
    Entry end = take("ends");
    long found = -1;
    for (Entry entry : new Entry[] {depot, start, end}) {
      if (entry != null) {
        long node = one(entry).longValue() - first;
        if (node < 0 || node >= size) {
          throw entry.name.error(
              "there is no node %s; they count from %s to %s"
                  .formatted(one(entry).longValue(), first, size - 1 + first));
        } else if (found >= 0 && found != node) {
          throw entry.name.error(
              "the route starts and ends at different nodes; Pitstop's returns to its depot");
        }
        found = node;
      }
    }
    return (int) Math.max(0, found);
  }

  private void addService(NetworkDraft draft, int depot) {
    Entry service = take("service(times?|durations?|s)?");
    for (int node = 0; service != null && node < draft.size(); node++) {
      boolean common = service.values.size() == 1;
      if (!common || node != depot) {
        InputValue time = common ? one(service) : perNode(service, 1, draft.size()).get(node);
        draft.addService(node, times.time(time, "the service time of node " + node));
      }
    }
  }

  /**
   * OR-Tools' example limits only the departure by the depot's window; other models, the return.
   */
  private void settleDepotWindow(NetworkDraft draft) {
    boolean matters = false;
    for (int node = 1; node < draft.size(); node++) {
      long there = Math.max(draft.opens[node], draft.opens[0] + draft.travel[0][node]);
      long latestLeave = draft.closes[0] - draft.travel[node][0];
      if (there > latestLeave) {
        times.warn(
            ("the depot closes at %s, too early to return from node %s; as in OR-Tools' example,"
                    + " its window was taken to limit the departure only")
                .formatted(MicroTicks.format(draft.closes[0]), node));
        draft.closes[0] = MicroTicks.INFINITE;
        return;
      }
      matters |= draft.closes[0] <= MicroTicks.MAX && draft.closes[node] > latestLeave;
    }
    if (matters) {
      times.warn(
          "the vehicle must be back when the depot closes, though OR-Tools' example limits only the"
              + " departure; make --ignore-depot-window does the same");
    }
  }

  private @Nullable Entry take(String names) {
    List<String> found = unread.keySet().stream().filter(key -> key.matches(names)).toList();
    if (found.size() > 1) {
      throw file.error(
          "%s and %s give the same thing twice"
              .formatted(UserText.quote(found.get(0)), UserText.quote(found.get(1))));
    }
    return found.isEmpty() ? null : unread.remove(found.get(0));
  }

  private static InputValue one(Entry entry) {
    if (entry.values.size() != 1) {
      throw entry.name.error("expected one number, found " + entry.values.size());
    }
    return entry.values.get(0);
  }

  private static List<InputValue> perNode(Entry entry, int each, int size) {
    if (entry.values.size() != each * size) {
      throw entry.name.error(
          "%s has %s numbers, but the %s nodes of the matrix need %s"
              .formatted(
                  UserText.quote(entry.name.text()), entry.values.size(), size, each * size));
    }
    return entry.values;
  }

  private static List<InputValue> column(Entry pairs, int which) {
    List<InputValue> column = new ArrayList<>();
    for (int at = which; at < pairs.values.size(); at += 2) {
      column.add(pairs.values.get(at));
    }
    return column;
  }

  private List<String> names() {
    return unread.values().stream().map(entry -> UserText.quote(entry.name.text())).toList();
  }

  private InputException missing(String what, String expected) {
    String found = unread.isEmpty() ? "" : ", but found " + String.join(", ", names());
    return file.error("there are no " + what + "; expected " + expected + found);
  }
}
