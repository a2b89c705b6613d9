#ifndef BOARD_H
#define BOARD_H

/* Both go to the debugger or to QEMU, by semihosting. */
void board_print(const char *text);
void board_exit(int status) __attribute__((noreturn));

#endif
