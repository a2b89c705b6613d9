/* Start-up code for a Cortex-M4 without a C library. A board's support package takes its place. */

#include "board.h"

#include <hbk.h>

extern uint8_t data_image[], data_start[], data_end[], bss_start[], bss_end[];
int main(void);

static void semihost(uint32_t operation, const void *argument) {
    __asm__ volatile("mov r0, %0\n mov r1, %1\n bkpt 0xAB" : : "r"(operation), "r"(argument) : "r0", "r1", "memory");
}

void board_print(const char *text) {
    semihost(0x04, text); /* SYS_WRITE0 */
}

void board_exit(int status) {
    const uint32_t reason[2] = {0x20026 /* the application has ended */, (uint32_t)status};
    for (;;) semihost(0x20, reason); /* SYS_EXIT_EXTENDED */
}

void hbk_panic(void) {
    board_exit(101);
}

static void fault(void) {
    board_exit(102);
}

void reset(void) {
    /* CPACR: the library is built for the FPU, which is off after a reset. */
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20;
    __asm__ volatile("dsb\n isb" : : : "memory");

    const uint8_t *from = data_image;
    for (uint8_t *to = data_start; to != data_end; to++) *to = *from++;
    for (uint8_t *to = bss_start; to != bss_end; to++) *to = 0;
    board_exit(main());
}

/* Reset, NMI and hard fault. */
__attribute__((section(".vectors"), used)) static void (*const VECTORS[])(void) = {reset, fault, fault};
