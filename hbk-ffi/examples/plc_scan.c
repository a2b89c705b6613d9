/*
 * A PLC's scan loop for an MP85ADP, by cyclic data alone: it names the workpiece through the
 * container, runs a process by the control word, and reads the verdict.
 *
 * `station_init` and `station_scan` use no heap and never block. `main` stands in for the PLC's
 * runtime, and exchanges the images with a simulated device.
 */

#include <stdio.h>
#include <stdlib.h>

#include <hbk.h>

/* Both measured values, the container's answer, the process status, the control word and the query. */
#define MODULES "1,2,8,11,220,234"
#define INPUT_SIZE 19
#define OUTPUT_SIZE 9
#define SCAN_US 4000

/* A scan passes an error on to its caller. */
#define TRY(call)                              \
    do {                                       \
        hbk_status tried = (call);             \
        if (tried != HBK_OK) return tried;     \
    } while (0)

typedef struct {
    hbk_layout layout;
    hbk_field travel, process_status, control_word;
    hbk_container container;
    enum { NAMING, AWAITING_READY, PRESSING, AWAITING_RESULT, DONE } step;
    char workpiece[HBK_MAX_TEXT];
    int is_good;
} station;

static hbk_status station_init(station *self, const char *workpiece) {
    TRY(hbk_layout_init_mp85adp(&self->layout, MODULES, 3, 3));
    TRY(hbk_field_init(&self->travel, &self->layout, HBK_INPUTS, "gross.x"));
    TRY(hbk_field_init(&self->process_status, &self->layout, HBK_INPUTS, "process.status"));
    TRY(hbk_field_init(&self->control_word, &self->layout, HBK_OUTPUTS, "control_word"));
    TRY(hbk_container_init(&self->container, 500));
    self->step = NAMING;
    return hbk_container_start_write(&self->container, 0, workpiece);
}

static hbk_status station_scan(station *self, uint64_t now_us, const uint8_t *inputs, uint8_t *outputs) {
    uint32_t status;
    double travel;
    hbk_status named;

    TRY(hbk_field_get_word(&self->process_status, inputs, INPUT_SIZE, &status));
    TRY(hbk_field_get(&self->travel, inputs, INPUT_SIZE, &travel));
    TRY(hbk_container_step(&self->container, now_us, &self->layout, inputs, INPUT_SIZE, outputs, OUTPUT_SIZE));

    switch (self->step) {
    case NAMING:
        named = hbk_container_poll_result(&self->container, self->workpiece, sizeof self->workpiece, NULL);
        if (named == HBK_NONE) break;
        TRY(named);
        self->step = AWAITING_READY;
        break;
    case AWAITING_READY:
        if (status & HBK_MP85A_PROCESS_STATUS_READY) self->step = PRESSING;
        break;
    case PRESSING:
        /* Until the device says that it has started, its result bits are those of the part before. */
        if ((status & HBK_MP85A_PROCESS_STATUS_STARTED) && travel > 9.5) self->step = AWAITING_RESULT;
        break;
    case AWAITING_RESULT:
        if (status & HBK_MP85A_PROCESS_STATUS_RESULT_VALID) {
            self->is_good = (status & HBK_MP85A_PROCESS_STATUS_OK) != 0;
            self->step = DONE;
        }
        break;
    case DONE:
        break;
    }
    return hbk_field_set(&self->control_word, outputs, OUTPUT_SIZE, self->step == PRESSING ? HBK_MP85A_CONTROL_WORD_START : 0);
}

static void check(hbk_status status) {
    if (status != HBK_OK) {
        fprintf(stderr, "%s: %s\n", hbk_status_text(status), hbk_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    static station press;
    const hbk_rectangle pressing = {.left = 3, .right = 9, .bottom = 0.5f, .top = 5};
    hbk_window window = HBK_INIT(hbk_window);
    uint8_t inputs[INPUT_SIZE], outputs[OUTPUT_SIZE] = {0};
    char stored[HBK_MAX_TEXT];
    hbk_machine *machine;
    hbk_device *master;
    uint64_t now_us;
    size_t length;

    check(hbk_machine_new(HBK_MODEL_MP85ADP, &machine));
    check(hbk_machine_connect(machine, MODULES, &master));
    check(hbk_window_rectangle(pressing, HBK_SIDE_LEFT, HBK_SIDE_RIGHT, &window));
    check(hbk_mp85a_define_window(master, 1, &window));

    check(station_init(&press, "PART-17"));
    for (now_us = 0; press.step != DONE; now_us += SCAN_US) {
        if (now_us > 10000000) {
            fprintf(stderr, "no result within 10 s\n");
            return EXIT_FAILURE;
        }
        check(hbk_cyclic_inputs(master, inputs, sizeof inputs, &length));
        check(station_scan(&press, now_us, inputs, outputs));
        check(hbk_cyclic_outputs(master, outputs, sizeof outputs));
        check(hbk_machine_advance(machine, SCAN_US));
    }

    check(hbk_read_string(master, HBK_MP85A_WORKPIECE_NAME, stored, sizeof stored, NULL));
    printf("%s: %s\n", stored, press.is_good ? "OK" : "NOK");
    hbk_close(master);
    hbk_machine_free(machine);
    return EXIT_SUCCESS;
}
