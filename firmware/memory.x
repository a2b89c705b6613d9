/* QEMU's mps2-an386 has more. These are the sizes of a common Cortex-M4. */
MEMORY
{
    FLASH : ORIGIN = 0x00000000, LENGTH = 512K
    RAM : ORIGIN = 0x20000000, LENGTH = 192K
}
