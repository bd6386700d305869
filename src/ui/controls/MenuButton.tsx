import type { ReactNode } from 'react';
import {
  Button,
  Header,
  Menu,
  MenuItem,
  MenuSection,
  MenuTrigger,
  Popover,
  Text,
} from 'react-aria-components';
import type { ButtonLook } from './Button';
import { Icon, type IconName } from './Icon';

export interface MenuAction {
  label: string;
  detail?: string;
  /** Consecutive actions of one group are listed under its name. */
  group?: string;
  disabled?: boolean;
  run(): void;
}

interface MenuButtonProps {
  actions: MenuAction[];
  children?: ReactNode;
  icon?: IconName;
  /** Needed when there are no children. */
  label?: string;
  look?: ButtonLook;
  disabled?: boolean;
}

export function MenuButton({ actions, children, icon, label, look = 'plain', disabled }: MenuButtonProps) {
  const groups = [...new Set(actions.map((action) => action.group ?? ''))];
  return (
    <MenuTrigger>
      <Button className={`button ${look}`} aria-label={label} isDisabled={disabled}>
        {icon && <Icon name={icon} />}
        {children}
        {!icon && <Icon name="down" />}
      </Button>
      <Popover className="popover" placement="bottom end" offset={4}>
        <Menu className="menu">
          {groups.map((group) => (
            <MenuSection key={group}>
              {group && <Header className="eyebrow">{group}</Header>}
              {actions.map(
                (action, index) =>
                  (action.group ?? '') === group && (
                    <MenuItem
                      key={index}
                      id={index}
                      textValue={action.label}
                      isDisabled={action.disabled}
                      onAction={action.run}
                    >
                      <Text slot="label">{action.label}</Text>
                      {action.detail && <Text slot="description">{action.detail}</Text>}
                    </MenuItem>
                  ),
              )}
            </MenuSection>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
