/*
 * The layouts that programs have been compiled against, with 64-bit pointers: the last field of the
 * first release, its offset, and the struct's size. Add lines; never change one. When a struct first
 * grows, its size here becomes `Growable::FIRST_SIZE`.
 */

#include <hbk.h>

#define PINNED(type, holds) typedef char type##_is_as_released[sizeof(void *) != 8 || (holds) ? 1 : -1]
#define FIXED(type, last, offset, size) PINNED(type, offsetof(type, last) == offset && sizeof(type) == size)
#define GROWS(type, last, offset, size) PINNED(type, offsetof(type, last) == offset && sizeof(type) >= size)

FIXED(hbk_refusal, code, 4, 8);
GROWS(hbk_entry, name, 56, 120);
GROWS(hbk_symbol, label, 16, 80);
FIXED(hbk_description, max_length, 8, 12);
GROWS(hbk_objects, write, 32, 40);
FIXED(hbk_tcp_header, length, 8, 12);
FIXED(hbk_tcp_client, opaque, 0, 128);
FIXED(hbk_tcp_server, opaque, 0, 256);
FIXED(hbk_frame, data, 8, 16);
FIXED(hbk_sdo_client, opaque, 0, 256);
FIXED(hbk_sdo_server, opaque, 0, 512);
FIXED(hbk_service, reserved, 6, 8);
FIXED(hbk_emergency, data, 3, 8);
FIXED(hbk_monitor, opaque, 0, 128);
FIXED(hbk_node, opaque, 0, 2560);
FIXED(hbk_devicenet_master, opaque, 0, 2304);
FIXED(hbk_devicenet_slave, opaque, 0, 2304);
FIXED(hbk_layout, opaque, 0, 1280);
FIXED(hbk_field, opaque, 0, 320);
GROWS(hbk_field_info, name, 48, 112);
FIXED(hbk_container, opaque, 0, 256);
FIXED(hbk_handshake, opaque, 0, 64);
FIXED(hbk_slots, opaque, 0, 512);
FIXED(hbk_record, index, 1, 2);
FIXED(hbk_dpv1_pdu, data, 12, 252);
GROWS(hbk_can_callbacks, receive, 24, 32);
GROWS(hbk_record_callbacks, write, 24, 32);
GROWS(hbk_event, meaning, 96, 224);
GROWS(hbk_columns, t, 24, 32);
FIXED(hbk_points, t, 24, 32);
FIXED(hbk_time, reserved, 7, 8);
GROWS(hbk_origin, y_unit, 312, 344);
GROWS(hbk_column, unit, 168, 200);
FIXED(hbk_rectangle, top, 12, 16);
FIXED(hbk_position, y, 4, 8);
GROWS(hbk_window, haptic_upper, 92, 116);
GROWS(hbk_summary, channel_faults, 176, 184);
GROWS(hbk_reason, text, 152, 408);
GROWS(hbk_window_report, haptics, 64, 88);
GROWS(hbk_switching_point, position, 12, 20);
GROWS(hbk_process_status, reserved, 23, 24);
GROWS(hbk_process_settings, increments, 52, 60);
FIXED(hbk_mark, opaque, 0, 192);
FIXED(hbk_scaling, span_value, 12, 16);
GROWS(hbk_limit_switch, off_delay_ms, 28, 32);
FIXED(hbk_distribution, classes, 12, 48);
GROWS(hbk_window_statistics, maxima, 68, 116);
GROWS(hbk_values, peak_to_peak, 48, 56);
FIXED(hbk_scaled_value, zero_offset, 16, 24);
GROWS(hbk_sensors, sample, 16, 24);
GROWS(hbk_simulator_options, rack, 56, 64);
GROWS(hbk_recorder_options, reserved, 28, 32);
GROWS(hbk_recorder_event, result, 1852, 2876);
GROWS(hbk_recording, problem, 296, 808);
