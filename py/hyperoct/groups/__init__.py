"""The groups S_n, B_n and D_n, their codes and their roots."""
