/* The size report adds the library's functions to this through the linker. */
int main(void) {
    return 0;
}
