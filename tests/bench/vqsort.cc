// The peer of `collide count`: read a file of 64-bit values into huge pages, sort it
// with Highway's vqsort on one thread, and print the number of collisions.
// vqsort FILE uses the best instructions that there are, vqsort FILE avx2 no AVX-512.
#include <cstdint>
#include <cstdio>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <hwy/contrib/sort/vqsort.h>
#include <hwy/targets.h>

int main(int argc, char **argv)
{
    struct stat about;
    const int file = argc >= 2 ? open(argv[1], O_RDONLY) : -1;
    if (file < 0 || fstat(file, &about) != 0)
        return 2;
    if (argc > 2) // The better a target, the lower its bit.
        hwy::DisableTargets(HWY_AVX2 - 1);
    const size_t bytes = static_cast<size_t>(about.st_size), n = bytes / 8;
    void *const memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                              MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        return 1;
    madvise(memory, bytes, MADV_HUGEPAGE);
    for (size_t done = 0; done < bytes;) {
        const ssize_t got =
            read(file, static_cast<char *>(memory) + done, bytes - done);
        if (got <= 0)
            return 1;
        done += static_cast<size_t>(got);
    }
    uint64_t *const values = static_cast<uint64_t *>(memory);
    hwy::Sorter()(values, n, hwy::SortAscending());
    size_t collisions = 0;
    for (size_t i = 1; i < n; i++)
        collisions += values[i] == values[i - 1];
    std::printf("%zu\n", collisions);
}
