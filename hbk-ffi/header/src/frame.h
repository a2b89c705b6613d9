@NOTICE@

/*
 * hbk: HBK's MP85A, MP60, digiCLIP and ML77B over Ethernet, CANopen, DeviceNet and PROFIBUS.
 *
 * Read docs/c.md first. Its conventions for errors, pointers, buffers, structs, time and threads
 * hold for every function here.
 */

#ifndef HBK_H
#define HBK_H

#include <stddef.h>
#include <stdint.h>

#include "hbk/digiclip.h"
#include "hbk/ml77b.h"
#include "hbk/mp60.h"
#include "hbk/mp85a.h"

/* The version of this header. */
#define HBK_VERSION "@VERSION@"
#define HBK_VERSION_NUMBER @VERSION_NUMBER@

/* Starts a struct that has a `size`, with all else zero: hbk_entry entry = HBK_INIT(hbk_entry); */
#ifdef __cplusplus
#define HBK_INIT(type) ([] { type hbk_new{}; hbk_new.size = sizeof hbk_new; return hbk_new; }())
#else
#define HBK_INIT(type) {.size = sizeof(type)}
#endif

/* The index of a DeviceNet object. */
#define HBK_PATH(class_id, instance) ((uint32_t)(class_id) << 16 | (uint32_t)(instance))

/* The two halves of an object constant: HBK_INDEX(HBK_MP85A_GROSS_X) is 0x3000. */
#define HBK_INDEX(...) HBK_EXPAND_(HBK_FIRST_(__VA_ARGS__))
#define HBK_SUB(...) HBK_EXPAND_(HBK_SECOND_(__VA_ARGS__))

/* An entry of a PDO mapping: HBK_MAPPED(HBK_MP85A_GROSS_X, 32). */
#define HBK_MAPPED(...) HBK_EXPAND_(HBK_MAPPED_(__VA_ARGS__))

#define HBK_EXPAND_(tokens) tokens
#define HBK_FIRST_(index, sub) (index)
#define HBK_SECOND_(index, sub) (sub)
#define HBK_MAPPED_(index, sub, bits) ((uint32_t)(index) << 16 | (uint32_t)(sub) << 8 | (uint32_t)(bits))

#ifdef __cplusplus
extern "C" {
#endif

/*
 * ##### Part 1: without a heap or an operating system #####
 */

/* Define this in a bare-metal program. The library calls it on a bug of its own; it must not return. */
void hbk_panic(void);

@PORTABLE@
/*
 * ##### Part 2: hosted. The bare-metal library lacks what follows. #####
 */

@HOSTED@
#ifdef __cplusplus
}
#endif

#endif
