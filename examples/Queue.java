import java.util.Arrays;
import java.util.Locale;
import java.util.PriorityQueue;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.Gamma;
import org.sortes.processes.Events;
import org.sortes.processes.PoissonProcess;
import org.sortes.processes.RateTable;

/**
 * A queue served in order of arrival: first a call centre whose load follows the clock, then the
 * textbook M/M/1 queue, whose mean wait is known. From the repository's root:
 *
 * <pre>./sortes --version &amp;&amp; java -cp cli/target/sortes.jar examples/Queue.java</pre>
 */
public final class Queue {
  private final Sampler service;
  private final PriorityQueue<Double> freeAt = new PriorityQueue<>();

  private Queue(int servers, Sampler service) {
    this.service = service;
    for (int i = 0; i < servers; i++) {
      freeAt.add(0.0);
    }
  }

  /** Gives a customer to the server that is free first, and returns the wait. */
  private double serve(double arrival) {
    double start = Math.max(arrival, freeAt.remove());
    freeAt.add(start + service.sample());
    return start - arrival;
  }

  public static void main(String[] args) {
    UniformSource source = UniformSource.seeded(42);
    callCentre(source.stream(0));
    singleServer(source.stream(1));
  }

  /** Time is in hours. Eight agents can take 80 calls an hour, which the morning peak exceeds. */
  private static void callCentre(UniformSource source) {
    double[] hours = {0, 7, 9, 11, 14, 17, 21};
    double[] callsAnHour = {4, 40, 85, 60, 75, 30, 8};
    RateTable day = RateTable.steps(hours, callsAnHour).repeating(24);
    int days = 1000;

    // With a stream each, another number of agents or another service time meets the same calls.
    Events calls = PoissonProcess.withRate(day).events(source.stream(0), 0, 24 * days);
    Queue queue = new Queue(8, Sampler.of(Gamma.withScale(2, 0.05), source.stream(1)));
    double[] waits = new double[24];
    int[] counts = new int[24];
    for (double time = calls.next(); Double.isFinite(time); time = calls.next()) {
      int hour = (int) (time % 24);
      waits[hour] += queue.serve(time);
      counts[hour]++;
    }

    print("Call centre, %d calls in %d days", Arrays.stream(counts).sum(), days);
    print("hour   calls   mean wait in minutes");
    for (int hour = 7; hour < 21; hour++) {
      print(
          "%4d %7.1f %11.2f", hour, (double) counts[hour] / days, 60 * waits[hour] / counts[hour]);
    }
  }

  private static void singleServer(UniformSource source) {
    double arrivalRate = 0.8;
    double serviceRate = 1;
    int customers = 2_000_000;

    Events arrivals = PoissonProcess.withRate(arrivalRate).events(source.stream(0), 0);
    Queue queue = new Queue(1, Sampler.of(Exponential.withRate(serviceRate), source.stream(1)));
    double wait = arrivals.doubles().limit(customers).map(queue::serve).sum() / customers;

    double theory = arrivalRate / (serviceRate * (serviceRate - arrivalRate));
    print("%nM/M/1, %d customers: mean wait %.3f, in theory %.3f", customers, wait, theory);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
