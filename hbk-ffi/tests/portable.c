/* The heap-free part, against bytes from the manuals and from CiA 301. */

#include "check.h"

/* A device with 0x3000:1 = 1.5, a u16 at 0x2112:0 and a string at 0x1008:0. */
static uint8_t setting[2];

static uint32_t describe(void *context, uint32_t index, uint8_t sub, hbk_description *description) {
    (void)context, (void)sub;
    if (index != 0x3000 && index != 0x2112 && index != 0x1008) return HBK_REFUSAL_NO_SUCH_OBJECT;
    description->data_type = index == 0x3000 ? HBK_TYPE_F32 : index == 0x2112 ? HBK_TYPE_U16 : HBK_TYPE_STRING;
    description->flags = HBK_OBJECT_READABLE | (index == 0x2112 ? HBK_OBJECT_WRITABLE : HBK_OBJECT_MAPPABLE);
    description->max_length = 16;
    return 0;
}

static uint32_t read_object(void *context, uint32_t index, uint8_t sub, size_t offset, uint8_t *data, size_t capacity, size_t *length) {
    const void *value = index == 0x3000 ? "\0\0\xC0\x3F" : index == 0x2112 ? (const char *)setting : "a test device";
    hbk_description description;
    uint32_t refusal = describe(context, index, sub, &description);
    if (refusal) return refusal;
    *length = index == 0x3000 ? 4 : index == 0x2112 ? 2 : 13;
    memcpy(data, (const char *)value + offset, *length - offset < capacity ? *length - offset : capacity);
    return 0;
}

static uint32_t write_object(void *context, uint32_t index, uint8_t sub, const uint8_t *data, size_t length) {
    (void)context, (void)sub;
    if (index != 0x2112 || length != 2) return HBK_REFUSAL_READ_ONLY;
    memcpy(setting, data, 2);
    return 0;
}

static const hbk_objects objects = {sizeof objects, 0, NULL, describe, read_object, write_object};

static void dictionaries(void) {
    const hbk_dictionary *mp85a = hbk_mp85a_dictionary(), *found;
    hbk_entry entry = HBK_INIT(hbk_entry), again = HBK_INIT(hbk_entry);
    hbk_symbol symbol = HBK_INIT(hbk_symbol);
    char text[200];
    size_t position;
    uint32_t model;

    TEXT(hbk_version(), HBK_VERSION);
    CHECK(hbk_version_number() == HBK_VERSION_NUMBER);
    OK(hbk_dictionary_find(mp85a, "gross.x", &entry));
    CHECK(entry.index == 0x3000 && entry.sub == 1 && entry.data_type == HBK_TYPE_F32 && entry.size == sizeof entry);
    CHECK(entry.flags == (HBK_OBJECT_READABLE | HBK_OBJECT_MAPPABLE) && entry.role == HBK_ROLE_STATE);
    CHECK(entry.models >> HBK_MODEL_MP85ADP & 1 && !(entry.models >> HBK_MODEL_MP60 & 1));
    CHECK(HBK_INDEX(HBK_MP85A_GROSS_X) == 0x3000 && HBK_SUB(HBK_MP85A_GROSS_Y) == 2);
    OK(hbk_dictionary_at(mp85a, HBK_MP85A_DECIMALS_X, &entry));
    CHECK(entry.minimum == 0 && entry.maximum == 5);
    OK(hbk_dictionary_at(hbk_digiclip_dictionary(), HBK_PATH(101, 2), 1, &entry));
    TEXT(entry.name, "gross");
    GIVES(HBK_NONE, hbk_dictionary_find(hbk_mp60_dictionary(), "gross.x", &entry));
    OK(hbk_dictionary_description(mp85a, HBK_MP85A_GROSS_X, text, sizeof text, NULL));
    HOLDS(text, "Gross");
    OK(hbk_dictionary_symbol(mp85a, HBK_MP85A_FILTER, 0, &symbol));
    CHECK(symbol.value == 908 && !strcmp(symbol.label, "0.05 Hz"));
    OK(hbk_dictionary_check(mp85a, HBK_MP85A_FILTER, HBK_MP85A_FILTER_HZ100));
    GIVES(HBK_ERROR_INVALID, hbk_dictionary_check(mp85a, HBK_MP85A_FILTER, 956));
    OK(hbk_model_name(HBK_MODEL_MP85ADP_S, text, sizeof text, NULL));
    TEXT(text, "mp85adp-s");
    GIVES(HBK_NONE, hbk_model_dictionary(HBK_MODEL_ML77B, &found));

    /* No name is cut short, and every address survives the trip through C. */
    for (model = HBK_MODEL_MP85ADP_S; model <= HBK_MODEL_DF30DN; model += model == HBK_MODEL_MP60 ? 2 : 1) {
        OK(hbk_model_dictionary(model, &found));
        for (position = 0; hbk_dictionary_entry(found, position, &entry) == HBK_OK; position++) {
            OK(hbk_dictionary_at(found, entry.index, entry.sub, &again));
            CHECK(!strcmp(entry.name, again.name) && strlen(entry.name) < sizeof entry.name - 1 && entry.data_type);
        }
        CHECK(position > 100);
    }
}

static void ethernet(void) {
    static const char reply[] = "\x01\x00\x30\x01\0\0\x04\0\0\0\x00\x00\xC0\x3F";
    hbk_tcp_header header = {HBK_TCP_WRITE, 0x2112, 0, 0, 2};
    uint8_t request[HBK_TCP_HEADER_SIZE + 2], data[100];
    hbk_tcp_client client;
    hbk_tcp_server server;
    size_t length;

    OK(hbk_tcp_header_encode(&header, data, sizeof data, &length));
    BYTES(data, length, "\x02\x12\x21\x00\0\0\x02\0\0\0");
    GIVES(HBK_NONE, hbk_tcp_header_decode((const uint8_t *)reply, 9, &header));
    GIVES(HBK_ERROR_MALFORMED, hbk_tcp_header_decode((const uint8_t *)reply + 2, 10, &header));
    OK(hbk_tcp_header_decode((const uint8_t *)reply, 14, &header));
    CHECK(header.command == HBK_TCP_READ && header.index == 0x3000 && header.sub == 1 && header.length == 4);

    OK(hbk_tcp_client_init(&client));
    OK(hbk_tcp_server_init(&server));
    OK(hbk_tcp_client_start_read(&client, HBK_MP85A_GROSS_X, 4, 1000, request));
    BYTES(request, 10, "\x01\x00\x30\x01\0\0\x04\0\0\0");
    OK(hbk_tcp_server_handle_input(&server, request, 10, &length));
    CHECK(length == 10);
    OK(hbk_tcp_server_poll_output(&server, &objects, data, sizeof data, &length));
    BYTES(data, length, reply);
    GIVES(HBK_NONE, hbk_tcp_client_handle_input(&client, 0, (const uint8_t *)reply, 12, data, 4, &length));
    OK(hbk_tcp_client_handle_input(&client, 0, (const uint8_t *)reply + 12, 2, data, 4, &length));
    BYTES(data, length, "\x00\x00\xC0\x3F");

    OK(hbk_tcp_client_start_write(&client, 0x2112, 0, 2, 1000, request));
    BYTES(request, 10, "\x02\x12\x21\x00\0\0\x02\0\0\0");
    GIVES(HBK_ERROR_TIMEOUT, hbk_tcp_client_handle_input(&client, 1000, NULL, 0, NULL, 0, &length));
    GIVES(HBK_ERROR_STATE, hbk_tcp_client_start_read(&client, HBK_MP85A_GROSS_X, 4, 2000, request));
}

static hbk_status transfer(hbk_sdo_client *client, hbk_sdo_server *server, size_t *length) {
    hbk_frame request, reply;
    while (hbk_sdo_client_poll_transmit(client, 0, &request) == HBK_OK)
        if (hbk_sdo_server_handle_frame(server, 0, &request, &objects, &reply) == HBK_OK)
            OK(hbk_sdo_client_handle_frame(client, &reply));
    return hbk_sdo_client_poll_outcome(client, 0, length);
}

static void sdo(void) {
    hbk_sdo_client client;
    hbk_sdo_server server;
    hbk_refusal refusal;
    hbk_frame frame;
    float gross = -1;
    uint16_t word = 3;
    uint64_t deadline;
    char *name = malloc(13);
    size_t length;

    OK(hbk_sdo_client_init(&client, 3, 100));
    OK(hbk_sdo_server_init(&server, 3));
    OK(hbk_sdo_client_start_read(&client, 0x1008, 0, HBK_TYPE_STRING, name, 13));
    OK(transfer(&client, &server, &length));
    BYTES(name, length, "a test device");

    OK(hbk_sdo_client_start_read(&client, HBK_MP85A_GROSS_X, HBK_TYPE_F32, &gross, sizeof gross));
    OK(hbk_sdo_client_poll_transmit(&client, 5000, &frame));
    FRAME(frame, 0x603, "\x40\x00\x30\x01\0\0\0\0");
    OK(hbk_sdo_client_poll_deadline(&client, &deadline));
    CHECK(deadline == 105000);
    GIVES(HBK_NONE, hbk_sdo_client_poll_outcome(&client, 5000, NULL));
    OK(hbk_sdo_server_handle_frame(&server, 0, &(hbk_frame){0x603, 8, 0, {0}, {0x40, 0x00, 0x30, 1}}, &objects, &frame));
    FRAME(frame, 0x583, "\x43\x00\x30\x01\x00\x00\xC0\x3F");
    OK(hbk_sdo_client_handle_frame(&client, &frame));
    OK(hbk_sdo_client_poll_outcome(&client, 5000, NULL));
    CHECK(gross == 1.5f);
    OK(hbk_sdo_client_set_strict(&client, 1));
    OK(hbk_sdo_client_start_read(&client, HBK_MP85A_GROSS_X, HBK_TYPE_F32, &gross, sizeof gross));
    OK(hbk_sdo_client_poll_transmit(&client, 5000, &frame));
    CHECK(frame.data[2] == 0x10);
    OK(hbk_sdo_client_init(&client, 3, 100));

    OK(hbk_sdo_client_start_write(&client, 0x2112, 0, HBK_TYPE_U16, &word, sizeof word));
    word = 9;
    OK(transfer(&client, &server, NULL));
    BYTES(setting, 2, "\x03\x00");

    /* A failure leaves the variable alone, and a reply of another width is one. */
    OK(hbk_sdo_client_start_read(&client, 0x4444, 0, HBK_TYPE_U16, &word, sizeof word));
    GIVES(HBK_ERROR_REFUSED, transfer(&client, &server, NULL));
    OK(hbk_sdo_client_refusal(&client, &refusal));
    CHECK(refusal.reason == HBK_REFUSAL_NO_SUCH_OBJECT && refusal.code == 0x06020000);
    OK(hbk_sdo_client_start_read(&client, HBK_MP85A_GROSS_X, HBK_TYPE_U16, &word, sizeof word));
    GIVES(HBK_ERROR_MALFORMED, transfer(&client, &server, NULL));
    CHECK(word == 9);
    GIVES(HBK_ERROR_INVALID, hbk_sdo_client_start_read(&client, HBK_MP85A_GROSS_X, HBK_TYPE_F32, &word, sizeof word));
    OK(hbk_sdo_client_start_read(&client, 0x1008, 0, HBK_TYPE_STRING, name + 1, 12));
    GIVES(HBK_ERROR_MALFORMED, transfer(&client, &server, NULL));

    OK(hbk_sdo_client_start_read(&client, 0x1008, 0, HBK_TYPE_STRING, name, 13));
    OK(hbk_sdo_client_cancel(&client));
    free(name);
    GIVES(HBK_ERROR_INTERRUPTED, transfer(&client, &server, NULL));

    OK(hbk_sdo_server_handle_frame(&server, 0, &(hbk_frame){0x603, 8, 0, {0}, {0x40, 0x08, 0x10}}, &objects, &frame));
    OK(hbk_sdo_server_poll_deadline(&server, &deadline));
    OK(hbk_sdo_server_poll_transmit(&server, deadline, &frame));
    FRAME(frame, 0x583, "\x80\x08\x10\x00\x00\x00\x04\x05");
}

static void canopen(void) {
    const uint32_t mapping[] = {HBK_MAPPED(HBK_MP85A_GROSS_FIXED_X, 32), HBK_MAPPED(HBK_MP85A_STATUS_X, 8)};
    const hbk_dictionary *mp85a = hbk_mp85a_dictionary();
    double values[] = {-1500, 0x10};
    hbk_emergency emergency;
    hbk_monitor monitor;
    hbk_service service;
    hbk_node node;
    hbk_frame frame;
    uint32_t number;
    uint64_t deadline;
    char text[128];

    CHECK(mapping[0] == 0x20000120);
    OK(hbk_pdo_id(HBK_SERVICE_TRANSMIT_PDO, 1, 3, &number));
    OK(hbk_pdo_encode(mp85a, mapping, 2, values, number, &frame));
    FRAME(frame, 0x183, "\x24\xFA\xFF\xFF\x10");
    values[0] = values[1] = 0;
    OK(hbk_pdo_decode(mp85a, mapping, 2, &frame, values));
    CHECK(values[0] == -1500 && values[1] == 0x10);
    OK(hbk_canopen_service(&frame, &service));
    CHECK(service.kind == HBK_SERVICE_TRANSMIT_PDO && service.node == 3 && service.pdo == 1);
    GIVES(HBK_NONE, hbk_emergency_decode(&frame, &emergency));
    GIVES(HBK_ERROR_MALFORMED, hbk_pdo_decode(mp85a, mapping, 1, &frame, values));
    values[1] = 256;
    GIVES(HBK_ERROR_INVALID, hbk_pdo_encode(mp85a, mapping, 2, values, 0x183, &frame));

    frame = NEW_FRAME(0x083, "\x30\x81\x11\x01\x02\x03\x04\x05");
    OK(hbk_emergency_decode(&frame, &emergency));
    CHECK(emergency.code == 0x8130 && emergency.error_register == 0x11 && emergency.data[4] == 5);
    OK(hbk_emergency_text(hbk_mp60_profile(), &frame, text, sizeof text, NULL));
    HOLDS(text, "heartbeat");
    OK(hbk_sync_frame(&frame));
    FRAME(frame, 0x080, "");

    OK(hbk_node_init(&node, 3, hbk_plain_profile()));
    OK(hbk_node_poll_transmit(&node, 0, &objects, &frame));
    FRAME(frame, 0x703, "\0");
    OK(hbk_monitor_init_heartbeat(&monitor, 0, 3, 100));
    OK(hbk_monitor_handle_frame(&monitor, 0, &frame, &number));
    CHECK(number == HBK_NODE_BOOT_UP);
    OK(hbk_nmt_frame(HBK_NMT_START, 3, &frame));
    FRAME(frame, 0x000, "\x01\x03");
    OK(hbk_node_handle_frame(&node, 0, &frame, &objects));
    OK(hbk_node_state(&node, &number));
    CHECK(number == HBK_NODE_OPERATIONAL);
    OK(hbk_node_poll_deadline(&node, &deadline));
    CHECK(deadline <= 10000);

    OK(hbk_monitor_init_guarding(&monitor, 0, 3, 100, 2));
    OK(hbk_monitor_poll_transmit(&monitor, 0, &frame));
    CHECK(frame.id == 0x703 && frame.flags == HBK_FRAME_REMOTE);
    OK(hbk_node_handle_frame(&node, 0, &frame, &objects));
    OK(hbk_node_poll_transmit(&node, 0, &objects, &frame));
    OK(hbk_monitor_handle_frame(&monitor, 0, &frame, &number));
    CHECK(number == HBK_NODE_OPERATIONAL);
    OK(hbk_monitor_poll_deadline(&monitor, &deadline));
    CHECK(deadline == 100000);
    OK(hbk_monitor_poll_event(&monitor, 1000000, &number));
    CHECK(number == HBK_NODE_LOST);

    GIVES(HBK_NONE, hbk_node_poll_restart(&node));
    OK(hbk_nmt_frame(HBK_NMT_RESET_NODE, 0, &frame));
    OK(hbk_node_handle_frame(&node, 0, &frame, &objects));
    OK(hbk_node_poll_restart(&node));
}

static void devicenet(void) {
    hbk_devicenet_master master;
    uint8_t data[HBK_DEVICENET_MAX_DATA], mac;
    hbk_refusal refusal;
    hbk_frame frame;
    uint32_t number;
    uint64_t deadline;
    size_t length;

    OK(hbk_devicenet_id(HBK_DEVICENET_REQUEST, 5, &number));
    CHECK(number == 0x42C);
    OK(hbk_devicenet_master_init(&master, 0, 0, 7, 5, 100));
    OK(hbk_devicenet_master_start_read(&master, 0, HBK_DIGICLIP_GROSS_FIXED, HBK_TYPE_I32));
    OK(hbk_devicenet_master_poll_transmit(&master, 0, &frame));
    FRAME(frame, 0x42E, "\x00\x4B\x03\x01\x01\x00");
    frame = NEW_FRAME(0x42B, "\x00\xCB\x00");
    OK(hbk_devicenet_message(&frame, &number, &mac));
    CHECK(number == HBK_DEVICENET_RESPONSE && mac == 5);
    OK(hbk_devicenet_master_handle_frame(&master, 0, &frame));
    OK(hbk_devicenet_master_poll_transmit(&master, 0, &frame));
    FRAME(frame, 0x42C, "\x40\x0E\x65\x01\x01");
    frame = NEW_FRAME(0x42B, "\x40\x94\x14\xFF");
    OK(hbk_devicenet_master_handle_frame(&master, 0, &frame));
    GIVES(HBK_ERROR_TOO_SMALL, hbk_devicenet_master_poll_outcome(&master, data, 4, &length));
    CHECK(length == sizeof data);
    GIVES(HBK_ERROR_REFUSED, hbk_devicenet_master_poll_outcome(&master, data, sizeof data, &length));
    OK(hbk_devicenet_master_refusal(&master, &refusal));
    CHECK(refusal.reason == HBK_REFUSAL_NO_SUCH_SUB_INDEX && refusal.code == 0x14FF);

    OK(hbk_devicenet_master_online(&master));
    OK(hbk_devicenet_master_check_mac(&master, 0));
    GIVES(HBK_NONE, hbk_devicenet_master_online(&master));
    OK(hbk_devicenet_master_poll_deadline(&master, &deadline));
    CHECK(deadline == 1000000);
    frame = NEW_FRAME(0x407, "\x80\x89\x03\x01\0\0\0");
    OK(hbk_devicenet_master_handle_frame(&master, 0, &frame));
    GIVES(HBK_ERROR_LINK, hbk_devicenet_master_online(&master));
}

static double input(const hbk_layout *layout, const char *name, const char *image, size_t size) {
    hbk_field field;
    double value = NAN;
    OK(hbk_field_init(&field, layout, HBK_INPUTS, name));
    OK(hbk_field_get(&field, (const uint8_t *)image, size, &value));
    return value;
}

static void images(void) {
    hbk_field_info info = HBK_INIT(hbk_field_info);
    uint8_t image[HBK_IMAGE_MAX_SIZE] = {0};
    hbk_handshake handshake;
    hbk_container container;
    hbk_layout layout;
    hbk_field field;
    uint32_t word;
    uint16_t control;
    size_t size;
    char name[HBK_MAX_TEXT];

    OK(hbk_layout_init_mp85adp(&layout, "2,11,220", 3, 2));
    CHECK(input(&layout, "gross.y", "\x00\x00\x04\xE2\x80\x00\x00\x22", 8) == 12.5);
    OK(hbk_layout_size(&layout, HBK_OUTPUTS, &size));
    OK(hbk_field_init(&field, &layout, HBK_OUTPUTS, "control_word"));
    OK(hbk_field_set(&field, image, size, HBK_MP85A_CONTROL_WORD_START));
    GIVES(HBK_ERROR_INVALID, hbk_field_set(&field, image, size, -1));
    GIVES(HBK_ERROR_INVALID, hbk_field_set(&field, image, size + 1, 0));
    BYTES(image, size, "\x00\x20\x00\x00");
    OK(hbk_field_init_at(&field, &layout, HBK_INPUTS, 0));
    GIVES(HBK_ERROR_INVALID, hbk_field_get_word(&field, image, 8, &word));
    OK(hbk_field_init_at(&field, &layout, HBK_INPUTS, 2));
    OK(hbk_field_describe(&field, &info));
    CHECK(info.offset == 6 && info.width == 2 && info.module == 11 && !strcmp(info.name, "process.status"));
    GIVES(HBK_NONE, hbk_field_init_at(&field, &layout, HBK_INPUTS, 3));
    GIVES(HBK_ERROR_INVALID, hbk_layout_init_mp85adp(&layout, "2,2", 0, 0));

    OK(hbk_layout_init_mp85adp(&layout, "8,234", 0, 0));
    OK(hbk_container_init(&container, 10));
    OK(hbk_container_start_read(&container, 0));
    GIVES(HBK_ERROR_STATE, hbk_container_start_write(&container, 0, "A"));
    OK(hbk_container_step(&container, 0, &layout, (const uint8_t *)"\0\0\0\0\0", 5, image, 5));
    BYTES(image, 5, "\x41\0\0\0\0");
    OK(hbk_container_step(&container, 20000, &layout, (const uint8_t *)"\0\0\0\0\0", 5, image, 5));
    GIVES(HBK_ERROR_TIMEOUT, hbk_container_poll_result(&container, name, sizeof name, NULL));

    OK(hbk_layout_init_mp60dp(&layout, "i32:2,gross,status1"));
    CHECK(input(&layout, "gross", "\xFF\xFF\xFF\x6A\0\0", 6) == -1.5);
    OK(hbk_layout_parameters(&layout, image, sizeof image, &size));
    BYTES(image, size, "\x00\xFF\xFF\x01\x00\x00");
    OK(hbk_layout_configuration(&layout, image, sizeof image, &size));
    CHECK(size > 2 && image[size - 2] == 0x21 && image[size - 1] == 0);
    GIVES(HBK_ERROR_INVALID, hbk_container_step(&container, 0, &layout, image, 6, NULL, 0));

    OK(hbk_layout_init_ml77b(&layout, "1ch:i16:2,gross,status"));
    CHECK(input(&layout, "ch1.1.gross", "\x04\xE2\0\0", 4) == 12.5);
    OK(hbk_handshake_init(&handshake, 0, HBK_ML77B_CHANNEL_CONTROL_TARE, 1000));
    GIVES(HBK_NONE, hbk_handshake_step(&handshake, 0, 0));
    OK(hbk_handshake_control(&handshake, &control));
    CHECK(control == 2);
    GIVES(HBK_NONE, hbk_handshake_step(&handshake, 0, 2));
    OK(hbk_handshake_step(&handshake, 0, 0));
}

static void records(void) {
    hbk_entry entry = HBK_INIT(hbk_entry);
    hbk_dpv1_pdu pdu = {.kind = HBK_DPV1_READ_REQUEST, .length = 4};
    hbk_refusal refusal;
    hbk_layout layout;
    hbk_slots slots;
    uint8_t data[244];
    size_t length;

    OK(hbk_layout_init_mp85adp(&layout, "1,11", 0, 0));
    OK(hbk_slots_init_class1(&slots, &layout));
    GIVES(HBK_ERROR_UNSUPPORTED, hbk_slots_record(&slots, HBK_MP85A_GROSS_Y, &pdu.record));
    OK(hbk_slots_record(&slots, HBK_MP85A_PROCESS_NUMBER, &pdu.record));
    OK(hbk_dpv1_encode(&pdu, data, sizeof data, &length));
    BYTES(data, length, "\x5E\x02\x01\x04");
    OK(hbk_slots_move(&slots, 11, 7));
    OK(hbk_slots_object(&slots, (hbk_record){7, 1}, &entry));
    TEXT(entry.name, "process.number");
    OK(hbk_slots_init_class2(&slots));
    OK(hbk_slots_record(&slots, HBK_MP85A_GROSS_Y, &pdu.record));

    OK(hbk_dpv1_decode_request((const uint8_t *)"\x5F\x02\x07\x02\x00\x05", 6, &pdu));
    CHECK(pdu.kind == HBK_DPV1_WRITE_REQUEST && pdu.record.index == 7 && pdu.length == 2 && pdu.data[1] == 5);
    OK(hbk_dpv1_decode_response((const uint8_t *)"\x5E\x02\x01\x04\0\0\x01\x80", 8, &pdu));
    BYTES(pdu.data, pdu.length, "\0\0\x01\x80");
    OK(hbk_dpv1_decode_response((const uint8_t *)"\xDF\x80\xB0\x00", 4, &pdu));
    CHECK(pdu.kind == HBK_DPV1_WRITE_REFUSED && pdu.error_code == 0xB0);
    OK(hbk_dpv1_encode(&pdu, data, sizeof data, &length));
    BYTES(data, length, "\xDF\x80\xB0\x00");
    GIVES(HBK_ERROR_MALFORMED, hbk_dpv1_decode_response((const uint8_t *)"\x5E\x02\x01\x04\0", 5, &pdu));
    OK(hbk_dpv1_refusal(0xDE80B000, &refusal));
    CHECK(refusal.reason == HBK_REFUSAL_NO_SUCH_OBJECT);
}

int main(void) {
    dictionaries();
    ethernet();
    sdo();
    canopen();
    devicenet();
    images();
    records();
    return failures != 0;
}
