import { useState } from 'preact/hooks';

/** Gives a function that renders the component again, for state that is kept outside it. */
export function useUpdate(): () => void {
  const [, setRenders] = useState(0);
  return () => setRenders((renders) => renders + 1);
}
