/* An SDO client and a CANopen node with two objects of its own, in one image without a heap. */

#include <hbk.h>

#include "board.h"

#define TEXT(line) #line
#define LINE(line) TEXT(line)
#define CHECK(condition) \
    ((condition) ? (void)0 : (board_print("main.c:" LINE(__LINE__) ": failed: " #condition "\n"), board_exit(1)))

/* Overridden once, to show that a run can fail. */
#ifndef EXPECTED_FORCE
#define EXPECTED_FORCE 1.5f
#endif

enum { NODE_ID = 3, FRAME_US = 125 };

static void copy(uint8_t *to, const uint8_t *from, size_t length) {
    while (length--) *to++ = *from++;
}

static int same(const void *left, const void *right, size_t length) {
    const uint8_t *a = left, *b = right;
    while (length--)
        if (*a++ != *b++) return 0;
    return 1;
}

/* ---- The device end: a force and a workpiece name, at the MP85A's addresses ---- */

static const uint8_t force[4] = {0x00, 0x00, 0xC0, 0x3F}; /* 1.5, little-endian */
static uint8_t name[16];
static size_t name_length;

static int is(uint32_t index, uint8_t sub, uint32_t object_index, uint8_t object_sub) {
    return index == object_index && sub == object_sub;
}

static uint32_t describe(void *context, uint32_t index, uint8_t sub, hbk_description *description) {
    (void)context;
    if (is(index, sub, HBK_MP85A_GROSS_Y)) {
        *description = (hbk_description){HBK_TYPE_F32, HBK_OBJECT_READABLE | HBK_OBJECT_MAPPABLE, sizeof force};
    } else if (is(index, sub, HBK_MP85A_WORKPIECE_NAME)) {
        *description = (hbk_description){HBK_TYPE_STRING, HBK_OBJECT_READABLE | HBK_OBJECT_WRITABLE, sizeof name};
    } else {
        return HBK_REFUSAL_NO_SUCH_OBJECT;
    }
    return 0;
}

static uint32_t read_object(void *context, uint32_t index, uint8_t sub, size_t offset, uint8_t *data,
                            size_t capacity, size_t *length) {
    (void)context;
    const int is_force = is(index, sub, HBK_MP85A_GROSS_Y);
    if (!is_force && !is(index, sub, HBK_MP85A_WORKPIECE_NAME)) return HBK_REFUSAL_NO_SUCH_OBJECT;
    *length = is_force ? sizeof force : name_length;
    if (offset < *length) {
        const size_t rest = *length - offset;
        copy(data, (is_force ? force : name) + offset, rest < capacity ? rest : capacity);
    }
    return 0;
}

static uint32_t write_object(void *context, uint32_t index, uint8_t sub, const uint8_t *data, size_t length) {
    (void)context;
    if (is(index, sub, HBK_MP85A_GROSS_Y)) return HBK_REFUSAL_READ_ONLY;
    if (!is(index, sub, HBK_MP85A_WORKPIECE_NAME)) return HBK_REFUSAL_NO_SUCH_OBJECT;
    if (length > sizeof name) return HBK_REFUSAL_TOO_LONG;
    copy(name, data, length);
    name_length = length;
    return 0;
}

static const hbk_objects objects = {
    .size = sizeof objects, .describe = describe, .read = read_object, .write = write_object};
static hbk_node node;

/* ---- The bus and the clock. On a board, these go to its CAN controller and its timer. ---- */

static uint64_t now_us;
static hbk_frame last_sent;

static void can_send(const hbk_frame *frame) {
    last_sent = *frame;
    CHECK(hbk_node_handle_frame(&node, now_us, frame, &objects) == HBK_OK);
}

static int can_receive(hbk_frame *frame) {
    now_us += FRAME_US;
    return hbk_node_poll_transmit(&node, now_us, &objects, frame) == HBK_OK;
}

/* ---- The host end ---- */

static hbk_sdo_client client;

/* Runs the transfer that has been started. A main loop would make one such pass in each of its own. */
static hbk_status finish(hbk_status started, size_t *length) {
    hbk_status status = started == HBK_OK ? HBK_NONE : started;
    hbk_frame frame;
    while (status == HBK_NONE) {
        while (can_receive(&frame)) hbk_sdo_client_handle_frame(&client, &frame);
        status = hbk_sdo_client_poll_outcome(&client, now_us, length);
        /* After the outcome, because a failure may leave an abort to send. */
        if (hbk_sdo_client_poll_transmit(&client, now_us, &frame) == HBK_OK) can_send(&frame);
    }
    return status;
}

static hbk_status sdo_read(uint32_t index, uint8_t sub, uint32_t type, void *value, size_t size, size_t *length) {
    return finish(hbk_sdo_client_start_read(&client, index, sub, type, value, size), length);
}

static hbk_status sdo_write(uint32_t index, uint8_t sub, uint32_t type, const void *value, size_t size) {
    return finish(hbk_sdo_client_start_write(&client, index, sub, type, value, size), NULL);
}

int main(void) {
    CHECK(hbk_node_init(&node, NODE_ID, hbk_plain_profile()) == HBK_OK);
    CHECK(hbk_sdo_client_init(&client, NODE_ID, 100) == HBK_OK);

    float value = 0;
    CHECK(sdo_read(HBK_MP85A_GROSS_Y, HBK_TYPE_F32, &value, sizeof value, NULL) == HBK_OK);
    CHECK(value == EXPECTED_FORCE);
    CHECK(last_sent.id == 0x603 && same(last_sent.data, "\x40\x00\x30\x02\0\0\0\0", 8));

    /* More than four bytes go in segments. */
    char text[sizeof name];
    size_t length = 0;
    CHECK(sdo_write(HBK_MP85A_WORKPIECE_NAME, HBK_TYPE_STRING, "GOOD-PART", 9) == HBK_OK);
    CHECK(sdo_read(HBK_MP85A_WORKPIECE_NAME, HBK_TYPE_STRING, text, sizeof text, &length) == HBK_OK);
    CHECK(length == 9 && same(text, "GOOD-PART", 9));

    hbk_refusal refusal;
    CHECK(sdo_write(HBK_MP85A_GROSS_Y, HBK_TYPE_F32, &value, sizeof value) == HBK_ERROR_REFUSED);
    CHECK(hbk_sdo_client_refusal(&client, &refusal) == HBK_OK);
    CHECK(refusal.reason == HBK_REFUSAL_READ_ONLY && refusal.code == 0x06010002);

    /* A stopped node answers no SDO. */
    hbk_frame stop;
    CHECK(hbk_nmt_frame(HBK_NMT_STOP, NODE_ID, &stop) == HBK_OK);
    can_send(&stop);
    CHECK(sdo_read(HBK_MP85A_GROSS_Y, HBK_TYPE_F32, &value, sizeof value, NULL) == HBK_ERROR_TIMEOUT);

    board_print("C firmware: read, write, refusal and timeout as expected\n");
    return 0;
}
