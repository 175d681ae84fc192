import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';

// Shade 7 carries white text and reads on paper; shade 4 reads on the dark scheme's ink.
// prettier-ignore
const colours = {
  oxblood: ['#fbf0ee', '#f5e0dd', '#ecc4bf', '#e6aba5', '#e0958f', '#c9655f', '#a63c3e', '#86262c', '#711e24', '#5a171c'],
  gray: ['#f8f4ec', '#f1ebdf', '#e7e0d1', '#dcd3c2', '#c9bfab', '#9c917f', '#6b6153', '#5a5145', '#3d362e', '#29231d'],
  dark: ['#e9e2d5', '#cfc6b7', '#aca292', '#948a7b', '#453e37', '#37312b', '#2b2622', '#211d1a', '#1a1715', '#131110'],
  red: ['#fdf0ed', '#fbe0da', '#f7c1b6', '#f4a596', '#f28e7d', '#e06450', '#c8412e', '#b02e1d', '#962416', '#7a1d12'],
  orange: ['#fdf3e8', '#fae5cd', '#f4cda0', '#eeb678', '#e8a158', '#d07f2c', '#b06212', '#944e08', '#7d4106', '#653405'],
  yellow: ['#fcf6e4', '#f7ebc6', '#efda9a', '#e6c873', '#dcb655', '#bf9529', '#9a7310', '#7d5a05', '#694b04', '#553c03'],
  green: ['#eff6ec', '#dfeeda', '#c0ddb7', '#a3cd98', '#8abf7f', '#5f9e57', '#428040', '#2f6a32', '#265829', '#1e4721'],
  teal: ['#ebf6f3', '#d7ede7', '#b0dbd0', '#8ecbbc', '#71bcab', '#459b89', '#2a7e6e', '#1a675a', '#15564b', '#10453c'],
  blue: ['#eef3f9', '#dfe9f4', '#c0d4ea', '#a4c1e2', '#8db1da', '#628fc2', '#4270a6', '#305b8e', '#274b76', '#1f3c5f'],
  violet: ['#f5f0f8', '#ebe1f2', '#d9c5e7', '#caaede', '#bd9dd6', '#9d74bd', '#8155a5', '#6b418d', '#593575', '#472a5e'],
} satisfies Record<string, MantineColorsTuple>;

export const theme = createTheme({
  colors: colours,
  primaryColor: 'oxblood',
  primaryShade: 7,
  white: '#fffefb',
  black: '#29231d',
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  fontFamilyMonospace: "'JetBrains Mono Variable', ui-monospace, monospace",
  headings: { fontFamily: "'EB Garamond Variable', Georgia, serif", fontWeight: '600' },
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  defaultRadius: 'sm',
  radius: { sm: '0.3125rem' },
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Tooltip: {
      defaultProps: { openDelay: 350, fz: 'xs', events: { hover: true, focus: true, touch: false } },
    },
    Modal: {
      defaultProps: {
        radius: 'md',
        padding: 'lg',
        yOffset: '9dvh',
        overlayProps: { backgroundOpacity: 0.45 },
        transitionProps: { duration: 0 },
        // Mantine's <header> would count as a second banner of the page.
        attributes: { header: { role: 'none' } },
      },
      classNames: { title: 'studio-dialog-title' },
    },
    // It scrolls, so the keyboard must reach it.
    SpotlightActionsList: { defaultProps: { viewportProps: { tabIndex: 0 } } },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' }, withBorder: true } },
  },
});

/** Mantine's own choices for these fall short of the contrast that small text needs. */
export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-body': '#fdfbf7',
    '--mantine-color-dimmed': colours.gray[6],
    '--mantine-color-placeholder': '#7a7061',
    '--mantine-color-error': colours.red[7],
    '--mantine-color-disabled': colours.gray[1],
    '--mantine-color-disabled-color': '#7a7061',
  },
  dark: {
    '--mantine-color-dimmed': colours.dark[2],
    '--mantine-color-placeholder': '#9d9384',
    '--mantine-color-error': colours.red[4],
  },
});
