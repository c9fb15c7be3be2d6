// What one person who clicks through a desktop window does not meet: it takes a request, a mail or a phone.
import type { Bug } from './bug.ts';

export const PEOPLE: Bug[] = [
  {
    id: 'agent-removes-member',
    symptom: 'An agent cannot open the settings, but their request to remove a team member is carried out.',
    edits: [
      {
        file: 'src/routes/settings.tsx',
        find: '.use(requireUser, requireOwner)',
        replace: ".use(requireUser).use('/', requireOwner).use('/team', requireOwner)",
      },
    ],
  },
  {
    id: 'stranger-withdraws-invitation',
    symptom: "The owner of another workspace can withdraw this one's invitation by a request.",
    edits: [
      {
        file: 'src/services/invitations.ts',
        find: 'and(eq(invitations.workspaceId, workspaceId), eq(invitations.id, id))',
        replace: 'eq(invitations.id, id)',
      },
    ],
  },
  {
    id: 'invitation-mailed-to-inviter',
    symptom: 'An invitation is listed as sent, but its mail goes to the owner who sent it.',
    edits: [
      { file: 'src/routes/invitations.tsx', find: 'sendMail(invitation.email,', replace: 'sendMail(user.email,' },
    ],
  },
  {
    id: 'invited-agent-becomes-owner',
    symptom: 'Someone who was invited as an agent is an owner once they have joined.',
    edits: [
      { file: 'src/services/invitations.ts', find: 'email, role, name,', replace: "email, role: 'owner', name," },
    ],
  },
  {
    id: 'reset-link-works-twice',
    symptom: 'The link of a password reset still works after the password has been changed with it.',
    edits: [
      {
        file: 'src/services/password-resets.ts',
        find: 'eq(passwordResets.userId, reset.userId)',
        replace: 'eq(passwordResets.id, reset.userId)',
      },
    ],
  },
  {
    id: 'reset-keeps-sessions',
    symptom: 'Whoever was logged in to an account stays logged in after its password is reset.',
    edits: [
      {
        file: 'src/services/password-resets.ts',
        find: 'eq(sessions.userId, reset.userId)',
        replace: 'eq(sessions.id, reset.userId)',
      },
    ],
  },
  {
    id: 'phone-has-no-navigation',
    symptom: "In a phone's window the links to the app's sections are gone, and nothing takes their place.",
    edits: [
      {
        file: 'public/assets/app.css',
        find: '@media (max-width: 60rem) {\n',
        replace: '@media (max-width: 60rem) {\n  nav[aria-label="Main"] {\n    display: none;\n  }\n',
      },
    ],
  },
];
