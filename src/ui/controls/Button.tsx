import type { ComponentProps } from 'react';
import { Icon, type IconName } from './Icon';

export type ButtonLook = 'plain' | 'primary' | 'link';

interface ButtonProps extends ComponentProps<'button'> {
  look?: ButtonLook;
  /** With no children, give an `aria-label`: it is the tooltip too. */
  icon?: IconName;
}

export function Button({ look = 'plain', icon, children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      className={`button ${look}`}
      title={children ? undefined : rest['aria-label']}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
