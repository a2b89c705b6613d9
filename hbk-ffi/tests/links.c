/* Connections: the caller's CAN and record callbacks, the simulator's sockets, and the recorder. */

#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <time.h>

#include "check.h"

#define PATIENCE_MS 60000

/* A CAN bus whose one other member is a model behind an hbk_node. Time stands still on it. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static hbk_objects objects = HBK_INIT(hbk_objects);
static hbk_node node;
static int is_broken;

static hbk_status send_frame(void *context, const hbk_frame *frame, uint64_t timeout_us) {
    hbk_status status;
    (void)timeout_us;
    pthread_mutex_lock(&lock);
    status = is_broken ? HBK_ERROR_LINK : hbk_node_handle_frame(context, 0, frame, &objects);
    pthread_mutex_unlock(&lock);
    return status;
}

static hbk_status receive_frame(void *context, hbk_frame *frame, uint64_t timeout_us) {
    hbk_status status;
    pthread_mutex_lock(&lock);
    status = hbk_node_poll_transmit(context, 0, &objects, frame);
    pthread_mutex_unlock(&lock);
    if (status == HBK_NONE && timeout_us > 0) nanosleep(&(struct timespec){0, 1000000}, NULL);
    return status;
}

static void can_callbacks(void) {
    const char *mapped[] = {"gross.y"};
    hbk_can_callbacks callbacks = {sizeof callbacks, 0, &node, send_frame, receive_frame};
    hbk_event event = HBK_INIT(hbk_event);
    hbk_machine *machine;
    hbk_device *device = NULL;
    hbk_events *events = NULL;
    hbk_can *can = NULL;
    hbk_data *nodes = NULL;
    hbk_frame boot_up;
    uint32_t number;
    float gross;

    hbk_close(settled(HBK_MODEL_MP85A, NULL, 1.5f, 2, &machine));
    OK(hbk_machine_objects(machine, &objects));
    OK(hbk_node_init(&node, 3, hbk_mp85a_profile()));
    OK(hbk_node_poll_transmit(&node, 0, &objects, &boot_up));
    OK(hbk_can_open_callbacks(&callbacks, &can));
    OK(hbk_can_connect(can, HBK_BUS_CANOPEN, 3, PATIENCE_MS, &device));
    OK(hbk_can_scan(can, HBK_BUS_CANOPEN, 2000, &nodes));
    DATA_HOLDS(nodes, "3 mp85a ");
    hbk_can_close(can);
    OK(hbk_device_bus(device, &number));
    CHECK(number == HBK_BUS_CANOPEN);
    OK(hbk_read_f32(device, HBK_MP85A_GROSS_X, &gross));
    NEAR(gross, 1.5);
    GIVES(HBK_ERROR_REFUSED, hbk_read_u32(device, 0x4444, 0, &number));
    CHECK(hbk_last_refusal().code == 0x06020000);

    OK(hbk_canopen_map_pdo(device, HBK_SERVICE_TRANSMIT_PDO, 1, mapped, 1));
    OK(hbk_canopen_set_transmission(device, HBK_SERVICE_TRANSMIT_PDO, 1, 1));
    OK(hbk_events_open(device, &events));
    OK(hbk_canopen_command(device, HBK_NMT_START));
    OK(hbk_canopen_state(device, &number));
    CHECK(number == HBK_NODE_OPERATIONAL);
    OK(hbk_canopen_send_pdo(device, 1, (const uint8_t *)"", 1));
    OK(hbk_canopen_sync(device));
    while (hbk_events_next(events, PATIENCE_MS, &event) == HBK_OK && !(event.kind == HBK_EVENT_PDO && event.number == 1)) {}
    CHECK(event.kind == HBK_EVENT_PDO && event.count == 1), NEAR(event.values[0], 2);
    OK(hbk_events_guard(events, 10, 200));
    while (hbk_events_next(events, PATIENCE_MS, &event) == HBK_OK && event.kind != HBK_EVENT_STATE) {}
    OK(hbk_events_expect_heartbeat(events, 1));
    while (hbk_events_next(events, PATIENCE_MS, &event) == HBK_OK && event.number != HBK_NODE_LOST) {}
    CHECK(event.kind == HBK_EVENT_STATE && event.number == HBK_NODE_LOST);
    hbk_events_close(events);

    pthread_mutex_lock(&lock);
    is_broken = 1;
    pthread_mutex_unlock(&lock);
    GIVES(HBK_ERROR_LINK, hbk_read_f32(device, HBK_MP85A_GROSS_X, &gross));
    hbk_close(device);
    hbk_machine_free(machine);
}

static hbk_devicenet_master master;
static hbk_devicenet_slave slave;

static hbk_status exchange(uint8_t *data, size_t *length) {
    hbk_frame frame;
    while (hbk_devicenet_master_poll_transmit(&master, 0, &frame) == HBK_OK) {
        OK(hbk_devicenet_slave_handle_frame(&slave, 0, &frame, &objects));
        while (hbk_devicenet_slave_poll_transmit(&slave, 0, &objects, &frame) == HBK_OK)
            OK(hbk_devicenet_master_handle_frame(&master, 0, &frame));
    }
    return hbk_devicenet_master_poll_outcome(&master, data, HBK_DEVICENET_MAX_DATA, length);
}

static void devicenet_slave(void) {
    uint8_t data[HBK_DEVICENET_MAX_DATA], gross[4];
    hbk_machine *machine;
    uint64_t deadline;
    size_t length;

    hbk_close(settled(HBK_MODEL_DF30DN, NULL, 0.5f, 0, &machine));
    OK(hbk_machine_objects(machine, &objects));
    OK(hbk_devicenet_slave_init(&slave, 5, &objects));
    OK(hbk_devicenet_master_init(&master, 0, 0, 7, 5, 100));
    OK(hbk_devicenet_master_start_read(&master, 0, HBK_DIGICLIP_GROSS_FIXED, HBK_TYPE_I32));
    OK(exchange(data, &length));
    BYTES(data, length, "\xF4\x01\0\0");
    memcpy(gross, data, 4);
    OK(hbk_devicenet_master_start_allocate(&master, 0, HBK_CONNECTION_POLL, 0));
    OK(exchange(data, &length));
    OK(hbk_devicenet_master_start_write(&master, 0, HBK_DIGICLIP_CONNECTION_POLL_PACKET_RATE, HBK_TYPE_U16, (const uint8_t *)"\0", 2));
    OK(exchange(data, &length));
    OK(hbk_devicenet_master_start_poll(&master, 0, NULL, 0, 5));
    OK(exchange(data, &length));
    CHECK(length == 5 && !memcmp(data, gross, 4));
    OK(hbk_devicenet_master_start_allocate(&master, 0, HBK_CONNECTION_STROBE, 0));
    OK(exchange(data, &length));
    OK(hbk_devicenet_master_start_write(&master, 0, HBK_DIGICLIP_CONNECTION_STROBE_PACKET_RATE, HBK_TYPE_U16, (const uint8_t *)"\0", 2));
    OK(exchange(data, &length));
    OK(hbk_devicenet_master_start_strobe(&master, 0, 0));
    OK(exchange(data, &length));
    CHECK(length >= 4 && !memcmp(data, gross, 4));
    GIVES(HBK_NONE, hbk_devicenet_master_poll_production(&master, data, sizeof data, &length));
    OK(hbk_devicenet_master_start_release(&master, 0, HBK_CONNECTION_POLL));
    OK(exchange(data, &length));
    OK(hbk_devicenet_slave_restart(&slave, 0, &objects));
    OK(hbk_devicenet_slave_poll_deadline(&slave, &deadline));
    CHECK(deadline == 1000000);
    hbk_machine_free(machine);
}

/* A master card: it finds the object behind a record, and turns its numbers big-endian. */
static hbk_status locate(const hbk_slots *slots, hbk_record record, hbk_entry *entry, uint8_t *error_code) {
    *error_code = 0xB0;
    return hbk_slots_object(slots, record, entry) == HBK_OK ? HBK_OK : HBK_ERROR_REFUSED;
}

static void copy(const hbk_entry *entry, uint8_t *to, const uint8_t *from, size_t length) {
    size_t at;
    for (at = 0; at < length; at++) to[at] = from[entry->data_type < HBK_TYPE_STRING ? length - 1 - at : at];
}

static hbk_status read_record(void *slots, hbk_record record, uint8_t *data, size_t capacity, size_t *length, uint8_t *error_code) {
    hbk_entry entry = HBK_INIT(hbk_entry);
    uint8_t bytes[240];
    if (locate(slots, record, &entry, error_code) || objects.read(objects.context, entry.index, entry.sub, 0, bytes, capacity, length))
        return HBK_ERROR_REFUSED;
    copy(&entry, data, bytes, *length < capacity ? *length : capacity);
    return HBK_OK;
}

static hbk_status write_record(void *slots, hbk_record record, const uint8_t *data, size_t length, uint8_t *error_code) {
    hbk_entry entry = HBK_INIT(hbk_entry);
    uint8_t bytes[240];
    if (locate(slots, record, &entry, error_code)) return HBK_ERROR_REFUSED;
    copy(&entry, bytes, data, length);
    return objects.write(objects.context, entry.index, entry.sub, bytes, length) ? HBK_ERROR_REFUSED : HBK_OK;
}

static void record_callbacks(void) {
    hbk_slots slots;
    hbk_record_callbacks callbacks = {sizeof callbacks, 0, &slots, read_record, write_record};
    hbk_machine *machine;
    hbk_device *direct = settled(HBK_MODEL_MP85ADP, NULL, 1.5f, 2, &machine), *device = NULL;
    uint16_t code = 0;
    float gross;

    OK(hbk_machine_objects(machine, &objects));
    OK(hbk_slots_init_class2(&slots));
    OK(hbk_connect_records(&callbacks, &slots, &device));
    OK(hbk_mp85a_measure(device, HBK_CHANNEL_Y, &gross));
    NEAR(gross, 2);
    OK(hbk_write_u16(device, HBK_MP85A_UNIT_Y, HBK_MP85A_UNIT_KILOGRAM));
    OK(hbk_read_u16(direct, HBK_MP85A_UNIT_Y, &code));
    CHECK(code == 1604);
    OK(hbk_slots_move(&slots, 2, 200));
    GIVES(HBK_ERROR_REFUSED, hbk_read_f32(device, HBK_MP85A_GROSS_Y, &gross));
    CHECK(hbk_last_refusal().reason == HBK_REFUSAL_NO_SUCH_OBJECT);
    hbk_close(device);
    hbk_close(direct);
    hbk_machine_free(machine);
}

static void simulator_and_recorder(void) {
    hbk_simulator_options options = HBK_INIT(hbk_simulator_options);
    hbk_recorder_options recording = HBK_INIT(hbk_recorder_options);
    hbk_recorder_event event = HBK_INIT(hbk_recorder_event);
    hbk_recording state = HBK_INIT(hbk_recording);
    hbk_simulator *simulator = NULL;
    hbk_recorder *recorder = NULL;
    hbk_machine *machine = NULL;
    hbk_device *device = NULL;
    hbk_curve *curve = NULL;
    hbk_can *can = NULL;
    const char *url;
    uint32_t number;

    options.tcp = options.slcan = "0";
    options.address = 9;
    OK(hbk_simulator_start(HBK_MODEL_MP85A, &options, &simulator));
    OK(hbk_simulator_machine(simulator, 0, &machine));
    CHECK(hbk_simulator_url(simulator, 2) == NULL);
    OK(hbk_can_open(hbk_simulator_url(simulator, 1), PATIENCE_MS, &can));
    OK(hbk_can_connect(can, HBK_BUS_CANOPEN, 9, PATIENCE_MS, &device));
    hbk_close(device);
    hbk_can_close(can);

    url = hbk_simulator_url(simulator, 0);
    recording.cycles = 1, recording.min_free = 1, recording.timeout_ms = PATIENCE_MS;
    OK(hbk_recorder_start("records", &url, 1, &recording, &recorder));
    while (hbk_recorder_next_event(recorder, PATIENCE_MS, &event) == HBK_OK && strcmp(event.kind, "connected")) {}
    OK(hbk_machine_press(machine, 7));
    OK(hbk_machine_order_strokes(machine, 1, 0));
    while (hbk_recorder_next_event(recorder, PATIENCE_MS, &event) == HBK_OK && strcmp(event.kind, "stored")) {}
    CHECK(event.first == 1 && event.verdict == HBK_VERDICT_OK);
    OK(hbk_curve_read(event.curve, NULL, &curve));
    hbk_curve_free(curve);
    OK(hbk_recorder_wait(recorder, PATIENCE_MS));
    OK(hbk_recorder_stop(recorder));
    OK(hbk_recorder_status(recorder, 0, &state));
    CHECK(state.state == HBK_RECORDING_FINISHED && state.stored == 1 && state.missed == 0);
    hbk_recorder_free(recorder);

    OK(hbk_connect(url, PATIENCE_MS, &device));
    GIVES(HBK_NONE, hbk_device_machine(device, &machine));
    OK(hbk_machine_spoil_reply(machine, HBK_REPLY_DISCONNECT, 0));
    GIVES(HBK_ERROR_LINK, hbk_write_u16(device, HBK_MP85A_DECIMALS_X, 2));
    hbk_simulator_stop(simulator);
    GIVES(HBK_ERROR_LINK, hbk_read_u32(device, HBK_MP85A_PROCESS_NUMBER, &number));
    hbk_close(device);
    hbk_machine_free(machine);
}

int main(void) {
    can_callbacks();
    devicenet_slave();
    record_callbacks();
    simulator_and_recorder();
    return failures != 0;
}
