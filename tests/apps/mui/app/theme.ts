import { createTheme } from '@mui/material/styles';

// MUI's own red is too faint for small text on a dark dialog, and on the summary's tint.
export const theme = createTheme({
  cssVariables: true,
  colorSchemes: {
    light: { palette: { error: { main: '#c62828' } } },
    dark: { palette: { error: { main: '#ff8a80' }, background: { paper: '#262626' } } },
  },
  components: {
    // Every surface then has the colour of `--fw-surface-color`.
    MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
    // Labels stay on the border, as those of the pickers do.
    MuiInputLabel: { defaultProps: { shrink: true } },
    MuiOutlinedInput: { defaultProps: { notched: true } },
  },
});
