class Keys {
    static string Next() =>
#if FAST
        Quick();
#else
        Guid.NewGuid().ToString();
#endif
    int after;
}
