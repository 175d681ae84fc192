import { createContext } from 'react';

/** The name of the class whose fields are being edited, where there is one. */
export const Owner = createContext<string | undefined>(undefined);
