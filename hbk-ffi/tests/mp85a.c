/* The MP85A, its files and setups. The parts are the line y = x, so arithmetic gives each verdict. */

#include "check.h"

static hbk_machine *machine;
static hbk_device *press;

static hbk_result *stroke(void) {
    hbk_result *result = NULL;
    hbk_mark process;
    OK(hbk_mp85a_next_process(press, &process));
    OK(hbk_machine_run_stroke(machine, 10000));
    OK(hbk_mp85a_wait_for_result(press, &process, 10000, &result));
    return result;
}

static uint32_t verdict(hbk_result *result) {
    hbk_summary summary = HBK_INIT(hbk_summary);
    OK(hbk_result_summary(result, &summary));
    hbk_result_free(result);
    return summary.verdict;
}

static void objects(void) {
    hbk_entry entry = HBK_INIT(hbk_entry);
    hbk_data *data = NULL;
    char text[HBK_MAX_TEXT];
    float gross;
    double number;
    int32_t fixed;
    uint32_t model;
    uint16_t code;
    uint8_t byte;
    int8_t error;

    OK(hbk_device_model(press, &model));
    CHECK(model == HBK_MODEL_MP85A);
    GIVES(HBK_NONE, hbk_device_bus(press, &model));
    OK(hbk_read_f32(press, 0x3000, 1, &gross));
    OK(hbk_read_i32(press, HBK_MP85A_GROSS_FIXED_Y, &fixed));
    OK(hbk_read_u8(press, HBK_MP85A_STATUS_X, &byte));
    OK(hbk_read_i8(press, HBK_MP85A_WINDOWS_ERROR, &error));
    OK(hbk_get_number(press, "gross.y", &number));
    CHECK(fabs(gross - 1.5) < 0.001 && fixed == 2000 && fabs(number - 2) < 0.001 && byte == 0 && error == 0);
    OK(hbk_set_text(press, "filter", "200 Hz"));
    OK(hbk_read_u16(press, HBK_MP85A_FILTER, &code));
    CHECK(code == 958);
    OK(hbk_write_unchecked(press, HBK_MP85A_FILTER, HBK_TYPE_U16, (const uint8_t *)"\xC9\x03", 2));
    OK(hbk_get_text(press, "0x2191:0", text, sizeof text, NULL));
    TEXT(text, "1000 Hz");
    OK(hbk_get_text(press, "process.status", text, sizeof text, NULL));
    TEXT(text, "initialized|ready");
    OK(hbk_write_i32(press, HBK_MP85A_LIMIT1_LEVEL_FIXED_X, -2500));
    OK(hbk_get_number(press, "limit1.level.x", &number));
    NEAR(number, -2.5);
    OK(hbk_write_u32(press, HBK_MP85A_CONTROL_WORD, 0));
    OK(hbk_write_i8(press, HBK_MP85A_WINDOWS_ERROR, 0));
    OK(hbk_find(press, "process.number", &entry));
    CHECK(entry.index == 0x2950 && entry.sub == 1);
    OK(hbk_check(press, &byte, &data));
    CHECK(byte == 1 && hbk_data_length(data) > 0);
    hbk_data_free(data);
}

static void channels(void) {
    hbk_limit_switch limit = HBK_INIT(hbk_limit_switch), back = HBK_INIT(hbk_limit_switch);
    hbk_scaling factory, halved, teds = {0, 0, 2, 50};
    hbk_time time = {2024, 2, 29, 13, 25, 0, 0};
    uint8_t passed = 9;
    float value;

    OK(hbk_mp85a_save_parameter_set(press, HBK_SET_FLASH, 1));
    OK(hbk_mp85a_scaling(press, HBK_CHANNEL_Y, &factory));
    halved = factory;
    halved.span_value /= 2;
    OK(hbk_mp85a_set_scaling(press, HBK_CHANNEL_Y, halved));
    OK(hbk_pause(press, 100));
    OK(hbk_mp85a_measure(press, HBK_CHANNEL_Y, &value));
    NEAR(value, 1);
    OK(hbk_mp85a_zero(press, HBK_CHANNEL_X, 0.25f));
    OK(hbk_pause(press, 100));
    OK(hbk_mp85a_measure(press, HBK_CHANNEL_X, &value));
    NEAR(value, 0.25);
    OK(hbk_mp85a_teach_transducer_test(press, HBK_CHANNEL_Y, 0.1f));
    OK(hbk_mp85a_test_transducer(press, HBK_CHANNEL_Y, &passed));
    CHECK(passed == 1);
    OK(hbk_mp85a_measure_point(press, HBK_CHANNEL_Y, 1, 3));
    OK(hbk_machine_set_teds(machine, HBK_CHANNEL_Y, HBK_MP85A_UNIT_KILONEWTON, &teds));
    OK(hbk_mp85a_scale_from_teds(press, HBK_CHANNEL_Y, 10000));
    OK(hbk_mp85a_scaling(press, HBK_CHANNEL_Y, &halved));
    NEAR(halved.span_value / halved.span_signal, 25);
    OK(hbk_machine_set_teds(machine, HBK_CHANNEL_Y, 0, NULL));

    limit.direction = HBK_MP85A_LIMIT_DIRECTION_BELOW, limit.level = 3, limit.hysteresis = 0.5f, limit.in_verdict = 1;
    OK(hbk_mp85a_set_limit_switch(press, HBK_CHANNEL_Y, 2, &limit));
    OK(hbk_mp85a_limit_switch(press, HBK_CHANNEL_Y, 2, &back));
    CHECK(!memcmp(&limit, &back, sizeof limit));
    OK(hbk_mp85a_set_limit_switch(press, HBK_CHANNEL_Y, 2, NULL));
    GIVES(HBK_NONE, hbk_mp85a_limit_switch(press, HBK_CHANNEL_Y, 2, &back));

    OK(hbk_machine_set_fault(machine, HBK_FAULT_BROKEN_SENSOR_Y, 1));
    OK(hbk_pause(press, 100));
    GIVES(HBK_ERROR_STATE, hbk_mp85a_measure(press, HBK_CHANNEL_Y, &value));
    OK(hbk_machine_set_fault(machine, HBK_FAULT_BROKEN_SENSOR_Y, 0));
    OK(hbk_mp85a_set_clock(press, &time));
    time.day = 0;
    OK(hbk_mp85a_clock(press, &time));
    CHECK(time.year == 2024 && time.month == 2 && time.day == 29 && time.hour == 13 && time.minute == 25);
    OK(hbk_mp85a_load_parameter_set(press, HBK_SET_FLASH, 1, 5000));
}

static void judging(void) {
    const float ramp[] = {0, 10}, seconds[] = {0, 0.5f};
    const hbk_position upper[] = {{-1, 0}, {11, 12}}, lower[] = {{-1, -2}, {11, 10}}, flat[] = {{-1, 5}, {11, 12}};
    hbk_window window = HBK_INIT(hbk_window), back = HBK_INIT(hbk_window);
    hbk_window_report passed = HBK_INIT(hbk_window_report);
    hbk_window_statistics statistics = HBK_INIT(hbk_window_statistics);
    hbk_reason reason = HBK_INIT(hbk_reason);
    hbk_rectangle area;
    uint64_t strokes;
    hbk_result *result = NULL, *late;
    hbk_curve *curve = NULL;
    hbk_mark process;

    OK(hbk_curve_new(ramp, ramp, seconds, 2, &curve));
    OK(hbk_machine_replay(machine, curve));
    hbk_curve_free(curve);
    OK(hbk_pause(press, 200));
    GIVES(HBK_NONE, hbk_mp85a_last_result(press, &result));
    OK(hbk_mp85a_set_alarm_window(press, (hbk_rectangle){-5, 20, -6, 21}));
    OK(hbk_mp85a_alarm_window(press, &area));
    CHECK(area.left == -5 && area.right == 20 && area.bottom == -6 && area.top == 21);
    OK(hbk_mp85a_range_window(press, &area));
    CHECK(area.right == 1e6f);

    OK(hbk_mp85a_use_band(press, upper, 2, lower, 2));
    CHECK(verdict(stroke()) == HBK_VERDICT_OK);
    OK(hbk_mp85a_use_envelope(press, flat, 2, (hbk_position[]){{-1, 4}, {11, 11}}, 2));
    CHECK(verdict(stroke()) == HBK_VERDICT_NOK);
    GIVES(HBK_ERROR_INVALID, hbk_mp85a_use_band(press, lower, 2, upper, 2));
    OK(hbk_mp85a_use_windows(press));

    OK(hbk_window_rectangle((hbk_rectangle){2, 4, 1, 5}, HBK_SIDE_LEFT, HBK_SIDE_RIGHT, &window));
    OK(hbk_mp85a_define_window(press, 1, &window));
    OK(hbk_mp85a_window(press, 1, &back));
    CHECK(back.mode == window.mode && back.top_right.y == 5 && back.entry == HBK_SIDE_LEFT && back.exit == HBK_SIDE_RIGHT);
    result = stroke();
    TEXT(hbk_result_text(result), "OK");
    OK(hbk_result_window(result, 1, &passed));
    CHECK(passed.verdict == HBK_VERDICT_OK && fabs(passed.y_max.y - 4) < 0.2 && isnan(passed.haptics[0]));
    GIVES(HBK_NONE, hbk_result_reason(result, 0, &reason));
    GIVES(HBK_NONE, hbk_result_switching_point(result, 0, &(hbk_switching_point)HBK_INIT(hbk_switching_point)));

    OK(hbk_window_rectangle((hbk_rectangle){5, 9, 4, 7}, HBK_SIDE_LEFT, HBK_SIDE_RIGHT, &window));
    OK(hbk_mp85a_define_window(press, 2, &window));
    OK(hbk_result_next_process(result, &process));
    OK(hbk_machine_order_strokes(machine, 1, 0));
    OK(hbk_mp85a_wait_for_result(press, &process, 10000, &late));
    OK(hbk_result_reason(late, 0, &reason));
    CHECK(reason.subject == HBK_SUBJECT_WINDOW && reason.number == 2 && reason.side == HBK_SIDE_TOP);
    CHECK(fabs(reason.point.x - 7) < 0.2);
    HOLDS(reason.text, "window 2: left through the top");
    GIVES(HBK_ERROR_STATE, hbk_mp85a_curve(press, result, &curve));
    CHECK(verdict(result) == HBK_VERDICT_OK && verdict(late) == HBK_VERDICT_NOK);
    OK(hbk_mp85a_window_statistics(press, 1, 2, &statistics));
    CHECK(statistics.ok == 0 && statistics.nok == 1);
    OK(hbk_pause(press, 1000));
    OK(hbk_machine_completed_strokes(machine, &strokes));
    CHECK(strokes == 4);
}

static void files_and_setups(void) {
    const char *paths[] = {"part.D85"};
    hbk_origin origin = HBK_INIT(hbk_origin);
    hbk_columns columns = HBK_INIT(hbk_columns);
    hbk_curve *curve = NULL, *stored = NULL;
    hbk_setup *setup = NULL, *other = NULL;
    hbk_result *result = NULL;
    hbk_judge *judge = NULL;
    hbk_data *data = NULL;
    hbk_points points, back;

    OK(hbk_mp85a_curve(press, NULL, &curve));
    OK(hbk_curve_write(curve, "part.D85"));
    OK(hbk_curve_read("part.D85", NULL, &stored));
    OK(hbk_curve_points(curve, &points));
    OK(hbk_curve_points(stored, &back));
    CHECK(points.count > 100 && points.count == back.count && points.t && fabs(back.y[50] - points.x[50]) < 0.01);
    OK(hbk_curve_origin(stored, &origin));
    CHECK(origin.verdict == HBK_VERDICT_NOK && origin.process_number == 4 && !strcmp(origin.x_unit, "mm"));
    hbk_curve_free(curve);
    OK(hbk_convert("part.D85", "part.csv", NULL, NULL));
    GIVES(HBK_ERROR_FILE, hbk_curve_read("absent.C85", NULL, &curve));
    columns.x = "b", columns.y = "a";
    OK(hbk_curve_parse("two.csv", "a,b\n1,2\n3,4\n", 12, &columns, &curve));
    OK(hbk_curve_points(curve, &points));
    CHECK(points.count == 2 && points.x[1] == 4 && points.y[0] == 1 && !points.t);

    OK(hbk_backup(press, &setup, NULL));
    OK(hbk_judge_new(setup, &judge, NULL));
    OK(hbk_judge_curve(judge, stored, &result));
    HOLDS(hbk_result_text(result), "NOK: window 2: left through the top");
    hbk_result_free(result);
    OK(hbk_curve_set_units(curve, "m", "N"));
    GIVES(HBK_ERROR_FILE, hbk_judge_curve(judge, curve, &result));
    OK(hbk_report(paths, 1, setup, NULL, "report.html", &data));
    CHECK(hbk_data_length(data) == 0 && remove("report.html") == 0);
    hbk_data_free(data);

    OK(hbk_setup_write(setup, "press.toml"));
    OK(hbk_setup_read("press.toml", &other));
    OK(hbk_setup_diff(setup, other, 0, &data));
    TEXT(hbk_data_content(data), "");
    hbk_data_free(data);
    OK(hbk_mp85a_clear_window(press, 2));
    OK(hbk_setup_diff_device(other, press, 0, &data));
    DATA_HOLDS(data, "window2");
    OK(hbk_mp85a_clear_windows(press));
    OK(hbk_restore(press, other, HBK_SETUP_DRY_RUN, NULL));
    GIVES(HBK_NONE, hbk_mp85a_window(press, 1, &(hbk_window)HBK_INIT(hbk_window)));
    OK(hbk_restore(press, other, 0, &data));
    DATA_HOLDS(data, "window1");
    hbk_setup_free(other);
    OK(hbk_setup_parse("version = 1\nmodel = \"mp85a\"\nfilter = \"5 Hz\"\n", &other));
    OK(hbk_setup_text(other, &data));
    DATA_HOLDS(data, "5 Hz");
    OK(hbk_export_eds(HBK_MODEL_MP85A, &data));
    DATA_HOLDS(data, "[3000sub1]");
    OK(hbk_export_gsd(HBK_MODEL_MP85ADP, &data));
    DATA_HOLDS(data, "#Profibus_DP");

    hbk_setup_free(setup);
    hbk_setup_free(other);
    hbk_judge_free(judge);
    hbk_curve_free(curve);
    hbk_curve_free(stored);
}

static void stored_results(void) {
    hbk_origin origin = HBK_INIT(hbk_origin);
    hbk_column column = HBK_INIT(hbk_column);
    hbk_data *name = NULL, *content = NULL;
    hbk_table *table = NULL;
    size_t position = 0;
    char text[32];
    double number = 0;
    FILE *file = fopen("taken.R85", "wb");

    OK(hbk_set_text(press, "storage.results", "all"));
    OK(hbk_write_u16(press, HBK_MP85A_STORAGE_LOCATION, HBK_MP85A_STORAGE_LOCATION_BUS));
    OK(hbk_write_u16(press, HBK_MP85A_STORAGE_CURVES, HBK_MP85A_STORE_CURVES_NONE));
    CHECK(verdict(stroke()) == HBK_VERDICT_NOK);
    OK(hbk_pause(press, 1000));
    OK(hbk_mp85a_take_file(press, &name, &content));
    DATA_HOLDS(name, ".R85");
    CHECK(fwrite(hbk_data_content(content), hbk_data_length(content), 1, file) == 1 && fclose(file) == 0);
    hbk_data_free(content);
    GIVES(HBK_NONE, hbk_mp85a_take_file(press, &name, &content));

    OK(hbk_table_open("taken.R85", &table));
    GIVES(HBK_ERROR_STATE, hbk_table_number(table, 0, &number));
    OK(hbk_table_next(table, &origin));
    CHECK(origin.verdict == HBK_VERDICT_NOK && origin.process_number == 5 && origin.start.year == 2024);
    while (hbk_table_column(table, position, &column) == HBK_OK && strcmp(column.name, "process.number")) position++;
    OK(hbk_table_number(table, position, &number));
    OK(hbk_table_text(table, position, text, sizeof text, NULL));
    CHECK(number == 5 && !strcmp(text, "5"));
    GIVES(HBK_NONE, hbk_table_next(table, &origin));
    hbk_table_close(table);

    OK(hbk_mp85a_save_parameter_set(press, HBK_SET_CARD, 7));
    OK(hbk_mp85a_eject_card(press, 10000));
    OK(hbk_mp85a_initialize_card(press, 10000));
    OK(hbk_machine_card_files(machine, &name));
    CHECK(sscanf(hbk_data_content(name), "%31s", text) == 1);
    OK(hbk_machine_card_file(machine, text, &content));
    CHECK(hbk_data_length(content) > 0);
    hbk_data_free(name);
    hbk_data_free(content);
}

static void broken_sensor(void) {
    OK(hbk_machine_set_fault(machine, HBK_FAULT_BROKEN_SENSOR_Y, 1));
    hbk_summary summary = HBK_INIT(hbk_summary);
    hbk_result *blind = stroke();
    OK(hbk_result_summary(blind, &summary));
    hbk_result_free(blind);
    CHECK(!summary.channel_faults[0] && summary.channel_faults[1] & HBK_MP85A_CHANNEL_STATUS2_TRANSDUCER_ERROR);
}

int main(void) {
    press = settled(HBK_MODEL_MP85A, NULL, 1.5f, 2, &machine);
    objects();
    channels();
    judging();
    files_and_setups();
    stored_results();
    broken_sensor();
    hbk_close(press);
    hbk_machine_free(machine);
    return failures != 0;
}
