/* The MP60, the digiCLIP and the ML77B, in virtual time. */

#include "check.h"

static void constant(void *context, uint64_t time_us, uint8_t in_process, float *x, float *y) {
    (void)time_us, (void)in_process, (void)y;
    *x = *(float *)context;
}

static void mp60(void) {
    const char *names[] = {"gross", "net"};
    hbk_machine *machine;
    hbk_device *device = settled(HBK_MODEL_MP60, NULL, 3, 0, &machine);
    hbk_values values = HBK_INIT(hbk_values);
    hbk_entry entry = HBK_INIT(hbk_entry);
    float torque = 5, value;
    hbk_sensors sensors = {sizeof sensors, 0, &torque, constant};
    hbk_limit_switch limit = {sizeof limit, HBK_MP60_LIMIT_DIRECTION_ABOVE, 4, 0, 0, HBK_MP60_SIGNAL_GROSS, 0, 0};
    hbk_watch *watch = NULL;
    hbk_scaling scaling;
    double sample[2];
    uint64_t before_us, time_us;
    int16_t password;
    size_t count;

    OK(hbk_machine_time(machine, &before_us));
    OK(hbk_machine_advance(machine, 1234));
    OK(hbk_machine_time(machine, &time_us));
    CHECK(time_us - before_us == 1234);
    OK(hbk_mp60_tare(device));
    OK(hbk_mp60_set_limit_switch(device, 1, &limit));
    OK(hbk_machine_set_sensors(machine, &sensors));
    OK(hbk_pause(device, 1000));
    OK(hbk_mp60_clear_peaks(device));
    OK(hbk_mp60_hold_peaks(device, 1));
    OK(hbk_mp60_values(device, &values));
    NEAR(values.gross, 5), NEAR(values.net, 2), CHECK(values.status & HBK_MP60_STATUS_LIMIT1);

    OK(hbk_watch_open(device, names, 2, 10000, &watch));
    OK(hbk_watch_entry(watch, 1, &entry));
    TEXT(entry.name, "net");
    GIVES(HBK_ERROR_TOO_SMALL, hbk_watch_next(watch, NULL, sample, 1, &count));
    OK(hbk_watch_next(watch, &time_us, sample, count, &count));
    NEAR(sample[0], 5), NEAR(sample[1], 2);
    hbk_watch_close(watch);

    OK(hbk_mp60_save_parameter_set(device, HBK_MP60_PARAMETER_SET_SET2));
    OK(hbk_mp60_scaling(device, &scaling));
    scaling.span_value *= 2;
    OK(hbk_mp60_set_scaling(device, scaling));
    OK(hbk_pause(device, 100));
    OK(hbk_mp60_measure(device, HBK_MP60_SIGNAL_GROSS, &value));
    NEAR(value, 10);
    OK(hbk_mp60_measure_point(device, 2, 8));
    OK(hbk_mp60_load_parameter_set(device, HBK_MP60_PARAMETER_SET_SET2, 5000));
    OK(hbk_mp60_set_shunt(device, 0));
    OK(hbk_pause(device, 1000));
    OK(hbk_mp60_zero(device));
    OK(hbk_pause(device, 100));
    OK(hbk_mp60_measure(device, HBK_MP60_SIGNAL_GROSS, &value));
    NEAR(value, 0);
    OK(hbk_write_i16(device, HBK_MP60_PASSWORD, 1234));
    OK(hbk_read_i16(device, HBK_MP60_PASSWORD, &password));
    CHECK(password == 1234);
    hbk_close(device);
    hbk_machine_free(machine);
}

static void digiclip(void) {
    hbk_machine *machine;
    hbk_device *device = settled(HBK_MODEL_DF31DN, NULL, 0.5f, 0, &machine);
    hbk_limit_switch limit = {sizeof limit, HBK_DIGICLIP_LIMIT_MODE_ABOVE, 20, 0, 0, HBK_DIGICLIP_LIMIT_SOURCE_GROSS, 0, 0};
    hbk_values values = HBK_INIT(hbk_values);
    hbk_stream *stream = NULL;
    hbk_data *path = NULL;
    uint32_t count = 0;
    uint8_t flag = 9;

    OK(hbk_write_u8(device, HBK_DIGICLIP_DEVICENET_BUS_OFF_INTERRUPT, 1));
    GIVES(HBK_ERROR_INVALID, hbk_write_u8(device, HBK_DIGICLIP_DEVICENET_BUS_OFF_INTERRUPT, 2));
    OK(hbk_read_u8(device, HBK_DIGICLIP_DEVICENET_BUS_OFF_INTERRUPT, &flag));
    CHECK(flag == 1);
    OK(hbk_digiclip_set_scaling(device, (hbk_scaling){0, 0, 2, 50}));
    OK(hbk_digiclip_measure_point(device, 2, 25));
    OK(hbk_digiclip_set_limit_switch(device, 1, &limit));
    OK(hbk_pause(device, 500));
    OK(hbk_digiclip_tare(device));
    OK(hbk_digiclip_clear_peaks(device));
    OK(hbk_digiclip_hold_peaks(device, 0));
    OK(hbk_digiclip_measure(device, &values));
    NEAR(values.gross, 25), NEAR(values.net, 0), CHECK(values.detailed_status & HBK_DIGICLIP_DETAILED_STATUS_LIMIT1);

    OK(hbk_stream_open(device, HBK_TRIGGER_POLL, 0, HBK_DIGICLIP_INPUT_FORMAT_GROSS, &stream));
    OK(hbk_stream_set_controls(stream, 0, 0));
    OK(hbk_stream_next(stream, &values));
    NEAR(values.gross, 25), CHECK(isnan(values.net));
    hbk_stream_close(stream);

    OK(hbk_read_domain(device, HBK_DIGICLIP_CONNECTION_POLL_PRODUCED_PATH, &path));
    CHECK(hbk_data_length(path) == 6 && !memcmp(hbk_data_content(path), "\x20\x04\x24", 3));
    OK(hbk_write_domain(device, HBK_DIGICLIP_CONNECTION_POLL_PRODUCED_PATH, (const uint8_t *)hbk_data_content(path), 6));
    hbk_data_free(path);

    OK(hbk_set_text(device, "input.action", "zero"));
    OK(hbk_machine_set_inputs(machine, 1));
    OK(hbk_pause(device, 100));
    OK(hbk_digiclip_measure(device, &values));
    NEAR(values.gross, 0);
    OK(hbk_machine_set_inputs(machine, 0));
    OK(hbk_set_text(device, "output2.source", "limit1"));
    limit.level = -1;
    OK(hbk_digiclip_set_limit_switch(device, 1, &limit));
    OK(hbk_pause(device, 100));
    OK(hbk_machine_outputs(machine, &flag));
    CHECK(flag == 2);

    OK(hbk_digiclip_zero(device));
    OK(hbk_digiclip_save(device, HBK_SCOPE_APPLICATION));
    OK(hbk_digiclip_restart(device, 10000));
    OK(hbk_pause(device, 1000));
    OK(hbk_digiclip_measure(device, &values));
    NEAR(values.gross, 0);
    OK(hbk_digiclip_load_factory_settings(device, HBK_SCOPE_APPLICATION));
    OK(hbk_machine_set_teds(machine, HBK_CHANNEL_X, HBK_MP85A_UNIT_KILONEWTON, &(hbk_scaling){0, 0, 2, 50}));
    OK(hbk_digiclip_scale_from_teds(device, HBK_DIGICLIP_UNIT_KILONEWTON));
    OK(hbk_digiclip_set_counter(device, 1, 40));
    OK(hbk_digiclip_add_to_counter(device, 1, 2));
    OK(hbk_digiclip_counter(device, 1, &count));
    CHECK(count == 42);
    hbk_close(device);
    hbk_machine_free(machine);
}

static void ml77b(void) {
    const char *names[] = {"ch1.1.gross", "ch1.1.net"}, *control[] = {"ch1.1.control"};
    hbk_machine *machine;
    hbk_device *rack = settled(HBK_MODEL_ML77B, "1ch,gross,net,status,control,control_status", 1.25f, 0, &machine);
    double values[2];
    uint32_t status = 0xFFFF;
    uint8_t block[HBK_IMAGE_MAX_SIZE];
    size_t length;

    OK(hbk_ml77b_measure(rack, 1, 1, HBK_ITEM_GROSS, values));
    NEAR(values[0], 1.25);
    OK(hbk_ml77b_trigger(rack, 1, 1, HBK_ML77B_CHANNEL_CONTROL_TARE, 1000));
    OK(hbk_cyclic_read(rack, names, 2, values));
    NEAR(values[0], 1.25), NEAR(values[1], 0);
    OK(hbk_ml77b_status(rack, 1, 1, &status));
    CHECK(status == 0);
    OK(hbk_ml77b_switch(rack, 1, 1, HBK_ML77B_CHANNEL_CONTROL_HOLD_PEAK1, 1, 1000));
    OK(hbk_ml77b_select_parameter_set(rack, 1, 2, 1000));
    OK(hbk_cyclic_write(rack, control, 1, (double[]){0}));
    OK(hbk_cyclic_diagnosis(rack, block, sizeof block, &length));
    GIVES(HBK_ERROR_UNSUPPORTED, hbk_ml77b_measure(rack, 2, 1, HBK_ITEM_GROSS, values));
    hbk_close(rack);
    hbk_machine_free(machine);
}

static void ml77b_outputs(void) {
    const char *modules = "device,status,control,control_status/32ch,1.gross,control,control_status/ml77b:raw16,1-2.gross";
    const hbk_scaled_value values[] = {{5, 10, 0}, {-1, 4, 0}}, beyond[] = {{11, 10, 0}, {0, 4, 0}};
    hbk_simulator_options options = HBK_INIT(hbk_simulator_options);
    hbk_machine *machine = NULL;
    hbk_device *rack = NULL;

    options.rack = "32ch,ml77b:2";
    OK(hbk_machine_new_with(HBK_MODEL_ML77B, &options, &machine));
    OK(hbk_machine_connect(machine, modules, &rack));
    OK(hbk_ml77b_send_values(rack, 2, values, 2));
    GIVES(HBK_ERROR_INVALID, hbk_ml77b_send_values(rack, 2, beyond, 2));
    OK(hbk_ml77b_set_user_word(rack, 1, 0x1234, 1000));
    OK(hbk_ml77b_print(rack, 1000));
    hbk_close(rack);
    hbk_machine_free(machine);
}

int main(void) {
    mp60();
    digiclip();
    ml77b();
    ml77b_outputs();
    return failures != 0;
}
