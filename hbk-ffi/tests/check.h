/* The assertions of the C tests. A failure is counted, and the test goes on. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <hbk.h>

static int failures;

static inline void report(int holds, const char *file, int line, const char *what, const char *found) {
    if (holds) return;
    fprintf(stderr, "%s:%d: %s: %s\n", file, line, what, found);
    failures++;
}

static inline void report_status(int found, int wanted, const char *file, int line, const char *call) {
    if (found == wanted) return;
    fprintf(stderr, "%s:%d: %s: %s (%s)\n", file, line, call, hbk_status_text((hbk_status)found), hbk_last_error());
    failures++;
}

#define CHECK(condition) report(!!(condition), __FILE__, __LINE__, #condition, "false")
#define GIVES(status, call) report_status(call, status, __FILE__, __LINE__, #call)
#define OK(call) report_status(call, HBK_OK, __FILE__, __LINE__, #call)
#define NEAR(found, wanted) CHECK(fabs((double)(found) - (wanted)) < 0.01)
#define TEXT(found, wanted) report(strcmp(found, wanted) == 0, __FILE__, __LINE__, #found, found)
#define HOLDS(found, part) report(strstr(found, part) != NULL, __FILE__, __LINE__, #found, found)
#define BYTES(found, length, wanted) CHECK((length) == sizeof(wanted) - 1 && !memcmp(found, wanted, sizeof(wanted) - 1))
#define FRAME(frame, identifier, wanted) (CHECK((frame).id == (identifier)), BYTES((frame).data, (frame).length, wanted))

/* Checks and frees text that the library has made. */
#define DATA_HOLDS(data, part) (HOLDS(hbk_data_content(data), part), hbk_data_free(data))

#define NEW_FRAME(id, bytes) new_frame(id, bytes, sizeof(bytes) - 1)
static inline hbk_frame new_frame(uint32_t id, const char *bytes, size_t length) {
    hbk_frame frame;
    memset(&frame, 0, sizeof frame);
    frame.id = id;
    frame.length = (uint8_t)length;
    memcpy(frame.data, bytes, length);
    return frame;
}

/* A model in virtual time whose sensors have settled at x and y, and a connection to it. */
static inline hbk_device *settled(uint32_t model, const char *modules, float x, float y, hbk_machine **machine) {
    hbk_device *device = NULL;
    OK(hbk_machine_new(model, machine));
    OK(hbk_machine_hold(*machine, x, y));
    OK(hbk_machine_advance(*machine, 1000000));
    OK(hbk_machine_connect(*machine, modules, &device));
    return device;
}
