/* The conventions of docs/c.md, for a caller who gets things wrong. calls.py passes NULL to every function. */

#include <pthread.h>

#include "check.h"

static void structs(void) {
    struct {
        hbk_entry entry;
        uint64_t later;
    } newer;
    struct {
        hbk_simulator_options options;
        uint64_t later;
    } asked;
    const hbk_dictionary *mp85a = hbk_mp85a_dictionary();
    hbk_machine *machine = NULL;

    memset(&newer, 0x55, sizeof newer);
    GIVES(HBK_ERROR_INVALID, hbk_dictionary_find(mp85a, "gross.x", &newer.entry));
    newer.entry.size = sizeof newer.entry - 1;
    GIVES(HBK_ERROR_INVALID, hbk_dictionary_find(mp85a, "gross.x", &newer.entry));
    HOLDS(hbk_last_error(), "HBK_INIT");
    newer.entry.size = sizeof newer;
    GIVES(HBK_NONE, hbk_dictionary_find(mp85a, "nothing", &newer.entry));
    CHECK(newer.entry.index == 0x55555555);
    OK(hbk_dictionary_find(mp85a, "gross.x", &newer.entry));
    CHECK(newer.entry.index == 0x3000 && newer.entry.size == sizeof newer && newer.later == 0x5555555555555555);

    memset(&asked, 0, sizeof asked);
    asked.options.size = sizeof asked;
    asked.later = 1;
    GIVES(HBK_ERROR_INVALID, hbk_machine_new_with(HBK_MODEL_MP60, &asked.options, &machine));
    CHECK(machine == NULL);
    asked.later = 0;
    OK(hbk_machine_new_with(HBK_MODEL_MP60, &asked.options, &machine));
    hbk_machine_free(machine);
}

static void storage_and_frames(void) {
    static hbk_sdo_client client;
    hbk_frame frame = NEW_FRAME(0x583, "");
    hbk_objects objects = HBK_INIT(hbk_objects);
    hbk_sdo_server server;

    GIVES(HBK_ERROR_INVALID, hbk_sdo_client_handle_frame(&client, &frame));
    GIVES(HBK_ERROR_INVALID, hbk_sdo_client_init(&client, 128, 100));
    OK(hbk_sdo_client_init(&client, 3, 100));
    GIVES(HBK_ERROR_INVALID, hbk_sdo_client_start_read(&client, HBK_DIGICLIP_GROSS, HBK_TYPE_U8, frame.data, 1));
    GIVES(HBK_ERROR_INVALID, hbk_sdo_client_start_read(&client, 0x1000, 0, 99, frame.data, 1));
    GIVES(HBK_ERROR_INVALID, hbk_sdo_client_start_write(&client, 0x1000, 0, HBK_TYPE_DOMAIN, frame.data, SIZE_MAX));
    GIVES(HBK_ERROR_NULL, hbk_sdo_client_start_read(&client, 0x1000, 0, HBK_TYPE_U32, NULL, 4));
    frame.length = 9;
    GIVES(HBK_ERROR_INVALID, hbk_sdo_client_handle_frame(&client, &frame));
    frame = NEW_FRAME(0x800, "");
    GIVES(HBK_ERROR_INVALID, hbk_sdo_client_handle_frame(&client, &frame));
    frame.flags = HBK_FRAME_EXTENDED;
    OK(hbk_sdo_client_handle_frame(&client, &frame));
    OK(hbk_sdo_server_init(&server, 3));
    GIVES(HBK_ERROR_NULL, hbk_sdo_server_handle_frame(&server, 0, &frame, &objects, &(hbk_frame){0}));
    TEXT(hbk_status_text((hbk_status)-7), "unknown status");
}

static void *fail_elsewhere(void *device) {
    TEXT(hbk_last_error(), "");
    GIVES(HBK_ERROR_INVALID, hbk_set_number(device, "filter", 1));
    return NULL;
}

static void devices(void) {
    hbk_machine *machine;
    hbk_device *device = settled(HBK_MODEL_MP85A, NULL, 1, 2, &machine), *none = NULL;
    hbk_window window = HBK_INIT(hbk_window);
    hbk_process_status status = HBK_INIT(hbk_process_status);
    hbk_mark unset = {{0}};
    hbk_result *result = NULL;
    char *text = malloc(5), *longest = calloc(100000, 1);
    uint16_t word = 7;
    size_t needed = 0;
    pthread_t thread;

    GIVES(HBK_ERROR_INVALID, hbk_connect("ftp://127.0.0.1", 100, &none));
    GIVES(HBK_ERROR_INVALID, hbk_connect("sim://\xFF", 100, &none));
    HOLDS(hbk_last_error(), "UTF-8");
    CHECK(none == NULL);
    GIVES(HBK_ERROR_INVALID, hbk_read_u16(device, HBK_MP85A_GROSS_X, &word));
    TEXT(hbk_last_error(), "gross.x (0x3000:1) has the type f32, not u16");
    GIVES(HBK_ERROR_REFUSED, hbk_read_u16(device, 0x4444, 0, &word));
    CHECK(word == 7 && hbk_last_refusal().reason == HBK_REFUSAL_NO_SUCH_OBJECT);
    GIVES(HBK_ERROR_INVALID, hbk_write_f32(device, HBK_MP85A_GROSS_X, 1));
    CHECK(hbk_last_refusal().reason == 0);
    GIVES(HBK_ERROR_INVALID, hbk_write_u16(device, HBK_MP85A_DECIMALS_X, 6));
    GIVES(HBK_ERROR_INVALID, hbk_set_number(device, "decimals.x", NAN));
    GIVES(HBK_ERROR_INVALID, hbk_machine_hold(machine, INFINITY, 0));
    GIVES(HBK_ERROR_UNSUPPORTED, hbk_mp60_tare(device));
    GIVES(HBK_ERROR_INVALID, hbk_mp85a_zero(device, 3, 0));
    GIVES(HBK_ERROR_INVALID, hbk_mp85a_wait_for_result(device, &unset, 10, &result));

    /* A missing output is noticed before anything happens. */
    GIVES(HBK_ERROR_NULL, hbk_mp85a_start(device, NULL));
    OK(hbk_mp85a_status(device, &status));
    CHECK(!status.is_running);

    OK(hbk_window_rectangle((hbk_rectangle){1, 2, 1, 2}, HBK_SIDE_LEFT, HBK_SIDE_RIGHT, &window));
    GIVES(HBK_ERROR_INVALID, hbk_mp85a_define_window(device, 10, &window));
    window.top_left.y = 3;
    GIVES(HBK_ERROR_INVALID, hbk_mp85a_define_window(device, 1, &window));
    GIVES(HBK_ERROR_INVALID, hbk_window_rectangle((hbk_rectangle){1, 2, 1, 2}, 0x100, 0, &window));

    OK(hbk_write_string(device, HBK_MP85A_DEVICE_NAME, "Line"));
    GIVES(HBK_ERROR_TOO_SMALL, hbk_read_string(device, HBK_MP85A_DEVICE_NAME, NULL, 0, &needed));
    CHECK(needed == 5);
    text[0] = '?';
    GIVES(HBK_ERROR_TOO_SMALL, hbk_read_string(device, HBK_MP85A_DEVICE_NAME, text, 4, NULL));
    CHECK(text[0] == '?');
    OK(hbk_read_string(device, HBK_MP85A_DEVICE_NAME, text, 5, NULL));
    TEXT(text, "Line");
    GIVES(HBK_ERROR_NULL, hbk_read_string(device, HBK_MP85A_DEVICE_NAME, NULL, 5, &needed));
    GIVES(HBK_ERROR_INVALID, hbk_write_string(device, HBK_MP85A_DEVICE_NAME, "\xE2\x82\xAC"));
    memset(longest, 'x', 99999);
    GIVES(HBK_ERROR_INVALID, hbk_connect(longest, 100, &none));
    CHECK(strlen(hbk_last_error()) < 4096);

    GIVES(HBK_ERROR_INVALID, hbk_set_number(device, "gros.x", 1));
    CHECK(!pthread_create(&thread, NULL, fail_elsewhere, device) && !pthread_join(thread, NULL));
    HOLDS(hbk_last_error(), "gross.x");

    /* Handles can be freed in any order. */
    hbk_machine_free(machine);
    OK(hbk_read_u16(device, HBK_MP85A_DECIMALS_X, &word));
    hbk_close(device);
    free(text);
    free(longest);
}

int main(void) {
    structs();
    storage_and_frames();
    devices();
    return failures != 0;
}
