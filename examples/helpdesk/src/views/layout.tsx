import type { PropsWithChildren } from 'hono/jsx';
import type { User, Workspace } from '../db/schema.ts';

type LayoutProps = PropsWithChildren<{
  title: string;
  path: string;
  flash?: string;
  user?: User;
  workspace?: Workspace;
}>;

const SECTIONS = { '/': 'Dashboard', '/tickets': 'Tickets', '/customers': 'Customers', '/labels': 'Labels' };

export function Layout({ title, path, flash, user, workspace, children }: LayoutProps) {
  const sections = user?.role === 'owner' ? { ...SECTIONS, '/settings': 'Settings' } : SECTIONS;
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Helpdesk`}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/assets/app.css" />
      </head>
      <body class={user ? 'app' : 'guest'}>
        <header>
          <strong class="brand">Helpdesk</strong>
          {user && (
            <>
              <p>{workspace?.name}</p>
              <nav aria-label="Main">
                {Object.entries(sections).map(([href, name]) => (
                  <a href={href} aria-current={href === `/${path.split('/')[1]}` ? 'page' : undefined}>
                    {name}
                  </a>
                ))}
              </nav>
              <form method="post" action="/logout">
                <p>{user.name}</p>
                <button type="submit" class="quiet">
                  Log out
                </button>
              </form>
            </>
          )}
        </header>
        <main>
          {flash && <p role="status">{flash}</p>}
          <h1>{title}</h1>
          {children}
        </main>
      </body>
    </html>
  );
}
