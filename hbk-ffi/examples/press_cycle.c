/*
 * One press cycle over Ethernet: set a window, run a process, read its verdict and curve.
 *
 *     press_cycle [URL]
 *
 * Without a URL it starts a simulator. With one, it changes that device's settings and starts a process.
 */

#include <stdio.h>
#include <stdlib.h>

#include <hbk.h>

static void check(hbk_status status) {
    if (status != HBK_OK) {
        fprintf(stderr, "%s: %s\n", hbk_status_text(status), hbk_last_error());
        exit(EXIT_FAILURE);
    }
}

static void set_up(hbk_device *press) {
    const hbk_rectangle stroke = {.left = -1, .right = 12, .bottom = -1, .top = 12};
    const hbk_rectangle pressing = {.left = 3, .right = 9, .bottom = 0.5f, .top = 5};
    hbk_window window = HBK_INIT(hbk_window);
    hbk_process_settings settings = HBK_INIT(hbk_process_settings);

    check(hbk_mp85a_set_range_window(press, stroke));
    check(hbk_window_rectangle(pressing, HBK_SIDE_LEFT, HBK_SIDE_RIGHT, &window));
    check(hbk_mp85a_define_window(press, 1, &window));

    check(hbk_mp85a_process_settings(press, &settings));
    settings.stop = HBK_MP85A_STOP_CONDITION_X_ABOVE;
    settings.stop_at.x = 9.5f;
    check(hbk_mp85a_set_process_settings(press, &settings));
    check(hbk_mp85a_set_workpiece_name(press, "PART-17"));
}

int main(int argc, char **argv) {
    hbk_simulator *simulator = NULL;
    hbk_device *press;
    hbk_mark process;
    hbk_result *result;
    hbk_summary summary = HBK_INIT(hbk_summary);
    hbk_curve *curve;
    hbk_points points;

    if (argc < 2) check(hbk_simulator_start(HBK_MODEL_MP85A, NULL, &simulator));
    check(hbk_connect(simulator ? hbk_simulator_url(simulator, 0) : argv[1], 10000, &press));
    set_up(press);

    check(hbk_mp85a_wait_until_ready(press, 60000));
    check(hbk_mp85a_start(press, &process));
    check(hbk_mp85a_wait_for_result(press, &process, 60000, &result));
    check(hbk_result_summary(result, &summary));
    printf("%s, process %lu: %s\n", summary.workpiece, (unsigned long)summary.process_number, hbk_result_text(result));

    check(hbk_mp85a_curve(press, result, &curve));
    check(hbk_curve_points(curve, &points));
    if (points.count > 0) printf("%zu points, up to x = %.1f\n", points.count, points.x[points.count - 1]);

    hbk_curve_free(curve);
    hbk_result_free(result);
    hbk_close(press);
    hbk_simulator_stop(simulator);
    return EXIT_SUCCESS;
}
